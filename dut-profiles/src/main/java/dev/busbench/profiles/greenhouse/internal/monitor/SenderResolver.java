package dev.busbench.profiles.greenhouse.internal.monitor;

import dev.busbench.exchange.ExchangeTracker;
import dev.busbench.profiles.greenhouse.Actuator;
import dev.busbench.profiles.greenhouse.GreenhouseCodec;
import dev.busbench.profiles.greenhouse.GreenhouseLines;
import dev.busbench.profiles.greenhouse.GreenhouseNote;
import dev.busbench.profiles.greenhouse.GreenhouseParameters;
import dev.busbench.profiles.greenhouse.GreenhouseRules;
import dev.busbench.profiles.greenhouse.Sensor;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.internal.Transactions;
import dev.busbench.receive.UartCharacter;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Tally;
import dev.busbench.timing.Unit;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells requests from replies, which look alike on the one wire, and judges what fits no exchange. */
final class SenderResolver {
    /** A reading, its repeat and its reply, in characters. */
    private static final int LONGEST_EXCHANGE = 5;

    private final Judging judging;
    private final ExchangeTracker<GreenhouseFrame> tracker;
    private final RollCallChecks roll;
    private final RelayChecks relay;
    private final ActuatorChecks actuators;
    private final Tally duration;
    private final long within;
    private final long characterTime;
    private @Nullable GreenhouseNote announced;
    private Side harness = Side.BOTH;
    /** False while the next address could be that of a reply to a request that was not seen. */
    private boolean inStep;
    /** While out of step: what was a reading if a repeat follows, and may have been a reply otherwise. */
    private @Nullable AddressedByte doubtful;

    private @Nullable AddressedByte latest;
    private long quietSince;
    private long readingStart;

    SenderResolver(
            Judging judging,
            ExchangeTracker<GreenhouseFrame> tracker,
            RollCallChecks roll,
            RelayChecks relay,
            ActuatorChecks actuators) {
        this.judging = judging;
        this.roll = roll;
        this.relay = relay;
        this.actuators = actuators;
        this.tracker = tracker;
        duration = judging.timing("reading transaction time", Limits.none(Unit.NANOSECONDS), GreenhouseLines.BUS);
        within = judging.settings().get(GreenhouseParameters.REPLY_WITHIN) + judging.resolution(GreenhouseLines.BUS);
        characterTime = GreenhouseCodec.bus(judging.settings()).characterTime();
    }

    boolean isInStep() {
        return inStep;
    }

    void announce(GreenhouseNote sends) {
        announced = sends;
        harness = sends.side();
    }

    void rollCalled(UartCharacter call) {
        end(call.start());
        inStep = true;
        latest = null;
    }

    void addressed(AddressedByte pair) {
        Side speaker = knownSpeaker(pair);
        Sensor awaited = awaited();
        if (speaker == Side.MASTER && harness == Side.MASTER) {
            request(pair);
        } else if (!inStep) {
            findStep(pair);
        } else if (awaited != null && (speaker == Side.SLAVES || isReply(awaited, pair))) {
            reply(awaited, pair);
        } else if (speaker == Side.SLAVES || (speaker == Side.BOTH && looksUnasked(pair))) {
            tracker.add(GreenhouseFrame.of(GreenhouseFrame.Kind.VALUE, pair), Side.SLAVES);
        } else {
            request(pair);
        }
        quietSince = pair.end();
    }

    /** Data came with no address before it. */
    void bare(UartCharacter character) {
        AddressedByte earlier = doubtful;
        if (!inStep && earlier != null && earlier.data() == character.value()) {
            request(earlier);
        }
        Sensor awaited = awaited();
        if (awaited != null && awaited.code() == character.value()) {
            tracker.add(GreenhouseFrame.of(GreenhouseFrame.Kind.REPEAT, awaited.slave(), character), Side.MASTER);
        } else if (inStep) {
            stray(character);
        } else {
            passOver(character.start(), character.end(), 1);
        }
        doubtful = null;
        quietSince = character.end();
    }

    /** No data came after an address. */
    void loneAddress(UartCharacter address) {
        if (inStep) {
            boolean isReply = awaited() != null;
            fail(
                    isReply ? GreenhouseRules.SLAVE_ANSWERS : GreenhouseRules.CODE_BELONGS_TO_SLAVE,
                    address.end(),
                    () -> GreenhouseCodec.text(address.value()) + " came alone; a " + (isReply ? "value" : "code")
                            + " must follow it");
        } else {
            passOver(address.start(), address.end(), 1);
        }
        forget(address.end());
    }

    void forget(long time) {
        inStep = false;
        doubtful = null;
        latest = null;
        quietSince = time;
        tracker.lose(time, time);
        relay.forget();
        actuators.forget();
    }

    void passOver(long start, long end, int characters) {
        tracker.passedOver(start, end, characters, LONGEST_EXCHANGE);
    }

    /** Labels a reading that has had no reply by this time. */
    void end(long time) {
        GreenhouseFrame asked = tracker.awaited();
        if (asked != null && asked.sensor() != null) {
            long closes = asked.end() + within - judging.resolution(GreenhouseLines.BUS);
            label(Math.max(asked.end(), Math.min(time, closes)), () -> asked.sensor() + ": no reply", hasClosed(time));
        }
    }

    /** The sensor whose value is awaited. */
    private @Nullable Sensor awaited() {
        GreenhouseFrame asked = tracker.awaited();
        return asked == null ? null : asked.sensor();
    }

    private boolean hasClosed(long time) {
        return tracker.hasClosed(Objects.requireNonNull(tracker.awaited()), time);
    }

    private void label(long end, Supplier<String> text, boolean isError) {
        Transactions.label(judging, readingStart, end, text, isError);
    }

    /** The side that sent this, if the harness's notes tell; or else both. */
    private Side knownSpeaker(AddressedByte pair) {
        boolean own = new GreenhouseNote(harness, pair.slave(), pair.data()).equals(announced);
        if (own) {
            announced = null;
            return harness;
        }
        return harness == Side.MASTER ? Side.SLAVES : Side.BOTH;
    }

    private void findStep(AddressedByte pair) {
        AddressedByte earlier = doubtful;
        Sensor sensor = earlier == null ? null : Sensor.at(earlier.slave(), earlier.data());
        // A value that is none of the slave's codes is no request, so what came before it was one.
        if (earlier != null
                && sensor != null
                && earlier.slave() == pair.slave()
                && !GreenhouseCodec.belongs(pair.slave(), pair.data())) {
            request(earlier);
            reply(sensor, pair);
            return;
        }
        boolean mayBeReply =
                pair.start() - quietSince <= within && (earlier == null || earlier.slave() == pair.slave());
        if (!mayBeReply) {
            request(pair);
            return;
        }
        passOver(pair.start(), pair.end(), 2);
        forget(pair.end());
        // An action or a reply ends its exchange, so whichever this was, the master speaks next.
        inStep = Sensor.at(pair.slave(), pair.data()) == null;
        doubtful = pair;
        latest = inStep && GreenhouseCodec.belongs(pair.slave(), pair.data()) ? pair : null;
    }

    private boolean isReply(Sensor awaited, AddressedByte pair) {
        boolean own = pair.slave() == awaited.slave();
        boolean readsAsReading = Sensor.at(pair.slave(), pair.data()) != null;
        if (!hasClosed(pair.start())) {
            return own || !readsAsReading;
        }
        // After the repeat the master is free to go on; before it, a late reply is likelier than a new action.
        return own
                && harness != Side.SLAVES
                && !readsAsReading
                && !(Objects.requireNonNull(tracker.awaited()).kind() == GreenhouseFrame.Kind.REPEAT
                        && GreenhouseCodec.belongs(pair.slave(), pair.data()));
    }

    /** A code that its slave lacks is the master's mistake, unless two signs speak for a reply. */
    private boolean looksUnasked(AddressedByte pair) {
        long gap = pair.start() - quietSince;
        if (harness == Side.SLAVES
                || latest == null
                || gap > within
                || GreenhouseCodec.belongs(pair.slave(), pair.data())) {
            return false;
        }
        boolean afterOwnAction = latest.slave() == pair.slave() && Sensor.at(latest.slave(), latest.data()) == null;
        boolean noCode = !GreenhouseCodec.belongsToAny(pair.data());
        return gap < characterTime ? afterOwnAction || noCode : afterOwnAction && noCode;
    }

    private void reply(Sensor awaited, AddressedByte pair) {
        boolean isLate = hasClosed(pair.start());
        tracker.add(GreenhouseFrame.of(GreenhouseFrame.Kind.VALUE, pair), Side.SLAVES);
        if (pair.slave() == awaited.slave()) {
            duration.add(readingStart, pair.end() - readingStart);
            relay.read(awaited, pair);
            label(pair.end(), () -> awaited + " = " + pair.data(), isLate);
        } else {
            fail(
                    GreenhouseRules.SLAVE_ANSWERS,
                    pair.start(),
                    () -> "the reading of " + awaited + " was answered with " + pair + "; the address must be slave "
                            + awaited.slave() + "'s");
            forget(pair.end());
        }
    }

    private void request(AddressedByte pair) {
        Sensor sensor = Sensor.at(pair.slave(), pair.data());
        end(pair.start());
        tracker.add(
                GreenhouseFrame.of(sensor != null ? GreenhouseFrame.Kind.READING : GreenhouseFrame.Kind.ACTION, pair),
                Side.MASTER);
        inStep = true;
        latest = pair;
        judging.transaction(pair::toString);
        roll.requested(pair);
        Actuator actuator = Actuator.at(pair.slave(), pair.data());
        judging.findings(GreenhouseRules.CODE_BELONGS_TO_SLAVE)
                .check(
                        sensor != null || actuator != null,
                        pair.dataStart(),
                        GreenhouseLines.BUS,
                        () -> "slave " + pair.slave() + " was sent " + Hex.of(pair.data())
                                + ", which is none of its codes");
        if (sensor != null) {
            readingStart = pair.start();
            return;
        }
        if (actuator != null) {
            actuators.ordered(actuator, pair);
        }
        Supplier<String> text = () -> actuator == null ? pair + ": unknown code" : actuator.describe(pair.data());
        Transactions.label(judging, pair.start(), pair.end(), text, actuator == null);
    }

    private void stray(UartCharacter character) {
        AddressedByte request = latest;
        long at = character.start();
        String data = Hex.of(character.value());
        if (request != null && request.data() == character.value()) {
            fail(
                    GreenhouseRules.ONE_RETRY,
                    at,
                    () -> "the code " + data + " was repeated; only an unanswered reading may be");
        } else if (awaited() != null && hasClosed(at)) {
            fail(
                    GreenhouseRules.ONE_RETRY,
                    at,
                    () -> "the master sent " + data + " where the repeat of its code was due");
            forget(character.end());
        } else if (request != null && Sensor.at(request.slave(), request.data()) != null) {
            fail(
                    GreenhouseRules.SLAVE_ANSWERS,
                    at,
                    () -> "the data " + data + " came by itself; a reply must be the slave's address and one value");
            forget(character.end());
        } else {
            fail(GreenhouseRules.ONLY_ADDRESSED_REPLIES, at, () -> "the data " + data + " came when no reply was due");
        }
    }

    private void fail(Rule rule, long at, Supplier<String> message) {
        judging.findings(rule).fail(at, GreenhouseLines.BUS, message);
    }
}
