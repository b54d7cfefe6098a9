package dev.busbench.trace.internal;

/** The samples of an analog channel, which can be streamed any number of times. */
public interface Voltages {
    /** Receives the samples in the order of their times. */
    @FunctionalInterface
    interface Sink {
        /** One sample; NaN if it is missing. */
        void sample(long time, double volts);
    }

    /** The voltage from which the channel is read as high. */
    double threshold();

    /** Streams the samples from the capture's start. */
    void stream(Sink sink);

    /** Only the samples between two times, both included. */
    default Voltages between(long from, long to) {
        Voltages all = this;
        return new Voltages() {
            @Override
            public double threshold() {
                return all.threshold();
            }

            @Override
            public void stream(Sink sink) {
                all.stream((time, volts) -> {
                    if (time >= from && time <= to) {
                        sink.sample(time, volts);
                    }
                });
            }
        };
    }
}
