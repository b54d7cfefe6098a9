package dev.busbench.profiles.declared.internal.spec;

/** The values of a rolling counter, which goes from {@code low} to {@code high} and round again. */
public record CountRange(long low, long high) {
    public long after(long value) {
        return value == high ? low : value + 1;
    }

    /** Whether the value may follow the last one. */
    public boolean follows(long last, long value) {
        return value == after(last) && value >= low && value <= high;
    }
}
