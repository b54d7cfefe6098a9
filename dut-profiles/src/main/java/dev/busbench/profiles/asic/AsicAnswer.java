package dev.busbench.profiles.asic;

import org.apiguardian.api.API;

/** A peripheral's input state. */
@API(status = API.Status.INTERNAL)
public record AsicAnswer(int address, Io inputs) implements Message {
    @Override
    public String toString() {
        return "inputs of " + address + ": " + inputs;
    }
}
