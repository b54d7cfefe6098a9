package dev.busbench.profiles.greenhouse;

import dev.busbench.decode.internal.uart.UartCharacter;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.trace.Annotation;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells requests from replies, which look alike on the one wire, and judges what fits no exchange. */
final class ExchangeChecks {
    private final Judging judging;
    private final RollCallChecks roll;
    private final RelayChecks relay;
    private final ActuatorChecks actuators;
    private final ReadingChecks reading;
    private final long within;
    private final long characterTime;
    private @Nullable HarnessSends announced;
    private Side harness = Side.BOTH;
    /** False while the next address could be that of a reply to a request that was not seen. */
    private boolean inStep;
    /** While out of step: what was a reading if a repeat follows, and may have been a reply otherwise. */
    private @Nullable AddressedByte doubtful;

    private @Nullable AddressedByte latest;
    private long quietSince;

    ExchangeChecks(Judging judging, RollCallChecks roll, RelayChecks relay, ActuatorChecks actuators) {
        this.judging = judging;
        this.roll = roll;
        this.relay = relay;
        this.actuators = actuators;
        reading = new ReadingChecks(judging, relay);
        within = judging.settings().get(GreenhouseParameters.REPLY_WITHIN) + judging.resolution(GreenhouseLines.BUS);
        characterTime = GreenhouseCodec.bus(judging.settings()).characterTime();
    }

    boolean isInStep() {
        return inStep;
    }

    void announce(HarnessSends sends) {
        announced = sends;
        harness = sends.side();
    }

    void rollCalled(UartCharacter call) {
        reading.movedOn(call.start());
        inStep = true;
        latest = null;
    }

    void addressed(AddressedByte pair) {
        Side speaker = knownSpeaker(pair);
        Sensor awaited = reading.awaited();
        if (speaker == Side.MASTER && harness == Side.MASTER) {
            request(pair);
        } else if (!inStep) {
            findStep(pair);
        } else if (awaited != null && (speaker == Side.SLAVES || isReply(awaited, pair))) {
            reply(awaited, pair);
        } else if (speaker == Side.SLAVES || (speaker == Side.BOTH && looksUnasked(pair))) {
            fail(
                    GreenhouseRules.ONLY_ADDRESSED_REPLIES,
                    pair.start(),
                    () -> "the reply " + pair + " came when no reading was waiting for one");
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
        Sensor awaited = reading.awaited();
        if (awaited != null && awaited.code() == character.value()) {
            reading.repeated(character);
        } else if (inStep) {
            stray(character);
        }
        doubtful = null;
        quietSince = character.end();
    }

    /** No data came after an address. */
    void loneAddress(UartCharacter address) {
        if (inStep) {
            boolean isReply = reading.awaited() != null;
            fail(
                    isReply ? GreenhouseRules.SLAVE_ANSWERS : GreenhouseRules.CODE_BELONGS_TO_SLAVE,
                    address.end(),
                    () -> GreenhouseCodec.text(address.value()) + " came alone; a " + (isReply ? "value" : "code")
                            + " must follow it");
        }
        forget(address.end());
    }

    void forget(long time) {
        inStep = false;
        doubtful = null;
        latest = null;
        quietSince = time;
        reading.forget();
        relay.forget();
        actuators.forget();
    }

    void end(long time) {
        reading.end(time);
    }

    /** The side that sent this, if the harness's notes tell; or else both. */
    private Side knownSpeaker(AddressedByte pair) {
        boolean own = new HarnessSends(harness, pair.slave(), pair.data()).equals(announced);
        if (own) {
            announced = null;
            return harness;
        }
        return harness == Side.MASTER ? Side.SLAVES : Side.BOTH;
    }

    private void findStep(AddressedByte pair) {
        AddressedByte earlier = doubtful;
        boolean mayBeReply =
                pair.start() - quietSince <= within && (earlier == null || earlier.slave() == pair.slave());
        if (!mayBeReply) {
            request(pair);
            return;
        }
        forget(pair.end());
        // An action or a reply ends its exchange, so whichever this was, the master speaks next.
        inStep = Sensor.at(pair.slave(), pair.data()) == null;
        doubtful = pair;
    }

    private boolean isReply(Sensor awaited, AddressedByte pair) {
        boolean own = pair.slave() == awaited.slave();
        boolean readsAsReading = Sensor.at(pair.slave(), pair.data()) != null;
        if (!reading.hasClosed(pair.start())) {
            return own || !readsAsReading;
        }
        // After the repeat the master is free to go on; before it, a late reply is likelier than a new action.
        return own
                && harness != Side.SLAVES
                && !readsAsReading
                && !(reading.wasRepeated() && GreenhouseCodec.belongs(pair.slave(), pair.data()));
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
        if (pair.slave() == awaited.slave()) {
            reading.answered(pair);
            return;
        }
        Supplier<String> message = () -> "the reading of " + awaited + " was answered with " + pair
                + "; the address must be slave " + awaited.slave() + "'s";
        fail(GreenhouseRules.SLAVE_ANSWERS, pair.start(), message);
        fail(GreenhouseRules.ONLY_ADDRESSED_REPLIES, pair.start(), message);
        forget(pair.end());
    }

    private void request(AddressedByte pair) {
        reading.movedOn(pair.start());
        inStep = true;
        latest = pair;
        judging.transaction(pair::toString);
        roll.requested(pair);
        Sensor sensor = Sensor.at(pair.slave(), pair.data());
        Actuator actuator = Actuator.at(pair.slave(), pair.data());
        judging.findings(GreenhouseRules.CODE_BELONGS_TO_SLAVE)
                .check(
                        sensor != null || actuator != null,
                        pair.dataStart(),
                        GreenhouseLines.BUS,
                        () -> "slave " + pair.slave() + " was sent " + Hex.of(pair.data())
                                + ", which is none of its codes");
        if (sensor != null) {
            reading.requested(sensor, pair);
            return;
        }
        if (actuator != null) {
            actuators.ordered(actuator, pair);
        }
        if (judging.wantsAnnotations()) {
            String text = actuator == null ? pair + ": unknown code" : actuator.describe(pair.data());
            judging.annotate(new Annotation(Annotation.TRANSACTIONS, pair.start(), pair.end(), text, actuator == null));
        }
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
        } else if (reading.awaited() != null && reading.hasClosed(at)) {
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
