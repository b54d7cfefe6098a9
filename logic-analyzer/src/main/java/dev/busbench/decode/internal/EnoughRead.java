package dev.busbench.decode.internal;

/** Thrown by a sink that measures the start of a capture, to leave the rest unread. */
public final class EnoughRead extends RuntimeException {
    private static final long serialVersionUID = 1;
}
