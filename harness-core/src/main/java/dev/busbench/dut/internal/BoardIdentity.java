package dev.busbench.dut.internal;

import dev.busbench.dut.Facts;
import dev.busbench.dut.Pool;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.junit.InconclusiveException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** Which board a run tests, and the facts that its tests have stored. */
public final class BoardIdentity implements Facts {
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_VALUE = 8192;

    private final Optional<String> serial;
    private final int attempt;
    private final Ledger ledger;
    private final Map<String, String> facts = new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> drawn = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private volatile Optional<String> refusal = Optional.empty();

    public BoardIdentity(Optional<String> serial, int attempt, Ledger ledger) {
        this.serial = serial;
        this.attempt = attempt;
        this.ledger = ledger;
    }

    /** A board that has no history. */
    public static BoardIdentity of(Optional<String> serial) {
        return new BoardIdentity(serial, 1, Ledger.NONE);
    }

    public Optional<String> serial() {
        return serial;
    }

    public int attempt() {
        return attempt;
    }

    /** Why this board is not the one that its label says. */
    public Optional<String> refusal() {
        return refusal;
    }

    /** Every fact so far. */
    public Map<String, String> all() {
        return new TreeMap<>(facts);
    }

    /** A fact's name, checked. */
    public static String name(String typed) {
        if (typed.isBlank() || typed.length() > LONGEST_NAME || typed.contains("=")) {
            throw new InputException("a fact's name has 1 to " + LONGEST_NAME + " characters, and no '='");
        }
        return typed.strip();
    }

    @Override
    public void store(String name, String value) {
        if (value.length() > LONGEST_VALUE) {
            throw new InputException(
                    "the fact " + Names.quote(name) + " is longer than " + LONGEST_VALUE + " characters");
        }
        facts.put(name(name), value.strip());
    }

    @Override
    public void storeUnique(String name, String value) {
        if (value.isBlank()) {
            throw new AssertionError("the board's " + name + " is empty");
        }
        store(name, value);
        Optional<String> owner = ledger.claim(name(name), value.strip());
        if (owner.isPresent()) {
            refusal = Optional.of("the " + name(name) + " " + Names.quote(value.strip()) + " belongs to the board "
                    + Names.quote(owner.get()) + "; is that one still in the fixture?");
            throw new InconclusiveException(refusal.get());
        }
    }

    @Override
    public String draw(String name, Pool pool) {
        String value = drawn.computeIfAbsent(name(name), own -> ledger.draw(own, pool));
        store(name, value);
        return value;
    }

    @Override
    public Optional<String> get(String name) {
        return Optional.ofNullable(facts.get(name.strip()));
    }
}
