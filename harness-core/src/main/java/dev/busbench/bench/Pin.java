package dev.busbench.bench;

/** One device's connection to a line. It starts released. */
public interface Pin {

    /** Hears a line's edges, those that its own pin caused included. */
    @FunctionalInterface
    interface Listener {
        /** The line changed at {@code time}, which on a physical bench is a little before the call. */
        void changed(long time, boolean high);
    }

    /** The level on the line, whoever drives it. */
    boolean isHigh();

    /** Drives the line. On an open-drain line, high releases it. */
    void set(boolean high);

    /** Stops driving the line. */
    void release();

    /** Listens to the line for as long as the bench is open. */
    void onChange(Listener listener);

    /** This pin with high and low swapped, for an active-low push-pull line. */
    default Pin inverted() {
        return new InvertedPin(this);
    }
}
