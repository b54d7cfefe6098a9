package dev.busbench.dut.internal;

import dev.busbench.dut.Facts;
import dev.busbench.dut.Pool;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.junit.InconclusiveException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;

/** Which board a run tests, and the facts that its tests have stored. */
public final class BoardIdentity implements Facts {
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_VALUE = 8192;

    private final Optional<String> serial;
    private final int attempt;
    private final Ledger ledger;
    private final Map<String, String> facts = new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> drawn = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> identities = new ConcurrentSkipListSet<>(String.CASE_INSENSITIVE_ORDER);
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

    /** Every fact so far, the unique and the drawn ones first. */
    public Map<String, String> all() {
        Map<String, String> all = new LinkedHashMap<>();
        facts.entrySet().stream()
                .sorted(Comparator.comparing(fact -> !identities.contains(fact.getKey())))
                .forEach(fact -> all.put(fact.getKey(), fact.getValue()));
        return all;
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
        identities.add(name(name));
        Optional<String> objection = ledger.claim(name(name), value.strip());
        if (objection.isPresent()) {
            refusal = objection;
            throw new InconclusiveException(objection.get());
        }
    }

    @Override
    public String draw(String name, Pool pool) {
        if (drawn.contains(name(name))) {
            throw new InputException("the " + name + " has been drawn already; give the second value another name");
        }
        String value = ledger.draw(name(name), pool);
        drawn.add(name(name));
        identities.add(name(name));
        store(name, value);
        return value;
    }

    @Override
    public Optional<String> get(String name) {
        return Optional.ofNullable(facts.get(name.strip()));
    }
}
