package dev.busbench.rule;

import org.apiguardian.api.API;

/** The value that a capture showed for a parameter that was left at {@code auto}. */
@API(status = API.Status.INTERNAL)
public record Choice(String parameter, String value, String reason) {
    @Override
    public String toString() {
        return parameter + "=auto chose " + value + ": " + reason;
    }
}
