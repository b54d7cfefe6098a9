package dev.busbench.bench;

import org.opentest4j.TestAbortedException;

/** This bench lacks something that a test needs. The test is skipped, with the message as the reason. */
public final class NotWiredException extends TestAbortedException {
    private static final long serialVersionUID = 1L;

    public NotWiredException(String reason) {
        super(reason);
    }
}
