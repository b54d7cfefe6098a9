package dev.busbench.profiles.motor.internal.monitor;

/** Hears the bus as calls and the idle phases between them, in order. Each comes once it is over. */
interface CallListener {

    void call(SlaveCall call);

    default void idle(FramingPhase idle) {}

    /** The capture opened inside a call, which is not judged. */
    default void missedCall(long start) {}
}
