package dev.busbench.profiles.asic;

/** A peripheral's input state. */
record Answer(int address, Io inputs) implements Message {
    @Override
    public String toString() {
        return "inputs of " + address + ": " + inputs;
    }
}
