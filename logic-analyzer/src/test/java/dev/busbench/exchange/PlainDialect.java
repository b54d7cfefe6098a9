package dev.busbench.exchange;

import dev.busbench.rule.Side;

/** Another dialect's addresses and names, with the default answer to every other question. */
record PlainDialect<F extends BusFrame>(Dialect<F> full) implements Dialect<F> {
    @Override
    public Expectation expects(F request) {
        return full.expects(request);
    }

    @Override
    public String describe(F frame, Side sender) {
        return full.describe(frame, sender);
    }

    @Override
    public String device(long address) {
        return full.device(address);
    }

    @Override
    public void closed(Exchange<F> exchange, boolean isAnswered) {
        full.closed(exchange, isAnswered);
    }

    @Override
    public void unpaired(F frame, boolean isStray) {
        full.unpaired(frame, isStray);
    }
}
