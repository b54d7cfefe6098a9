package dev.busbench.profiles.motor;

/** Hears the bus as calls and the idle phases between them, in order. Each comes once it is over. */
interface CallListener {

    void call(Call call);

    default void idle(Phase idle) {}

    /** The capture opened inside a call, which is not judged. */
    default void missedCall(long start) {}
}
