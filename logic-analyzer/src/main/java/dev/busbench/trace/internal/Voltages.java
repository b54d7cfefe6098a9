package dev.busbench.trace.internal;

import java.util.function.Consumer;

/**
 * The samples of an analog channel, which can be streamed any number of times.
 *
 * @param threshold the voltage from which the channel is read as high
 */
public record Voltages(double threshold, Consumer<Sink> source) {
    /** Receives the samples in the order of their times. */
    @FunctionalInterface
    public interface Sink {
        /** One sample; NaN if it is missing. */
        void sample(long time, double volts);
    }

    /** Streams the samples from the capture's start. */
    public void stream(Sink sink) {
        source.accept(sink);
    }

    /** Only the samples between two times, both included. */
    public Voltages between(long from, long to) {
        return new Voltages(
                threshold,
                sink -> stream((time, volts) -> {
                    if (time >= from && time <= to) {
                        sink.sample(time, volts);
                    }
                }));
    }
}
