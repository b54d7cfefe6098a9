package dev.busbench.profiles.greenhouse.internal.monitor;

import dev.busbench.profiles.greenhouse.GreenhouseCodec;
import dev.busbench.profiles.greenhouse.GreenhouseLines;
import dev.busbench.profiles.greenhouse.GreenhouseParameters;
import dev.busbench.profiles.greenhouse.GreenhouseRules;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.receive.UartCharacter;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import org.jspecify.annotations.Nullable;

/** Checks each character's ninth bit against its place, and sorts the characters into roll calls and exchanges. */
final class MarkingChecks {
    /** A code and its repeat are the most data that may come in a row. */
    private static final int MOST_DATA = 2;

    private final Judging judging;
    private final Findings marking;
    private final RollCallChecks roll;
    private final SenderResolver exchanges;
    private final long within;
    private @Nullable UartCharacter address;
    private int dataRun;

    MarkingChecks(Judging judging, RollCallChecks roll, SenderResolver exchanges) {
        this.judging = judging;
        this.marking = judging.findings(GreenhouseRules.ADDRESS_MARKING);
        this.roll = roll;
        this.exchanges = exchanges;
        this.within = judging.settings().get(GreenhouseParameters.REPLY_WITHIN);
    }

    void character(UartCharacter character) {
        if (GreenhouseCodec.isMarked(character.value())) {
            dataRun = 0;
            marked(character);
        } else {
            dataRun++;
            data(character);
        }
    }

    /** Something unreadable ended at this time, so what was under way is not judged. */
    void lose(long time) {
        address = null;
        roll.forget();
        exchanges.forget(time);
    }

    /** Returns up to when the bus is understood. */
    long end(long time) {
        long until = address == null ? time : address.start();
        roll.label(time);
        exchanges.end(until);
        return until;
    }

    private void marked(UartCharacter character) {
        int value = character.value();
        UartCharacter open = address;
        boolean dataDue = open != null && character.start() - open.end() <= within;
        if (dataDue || !GreenhouseCodec.isAddress(value) || roll.isMarkedConfirmation(character)) {
            wrong(
                    character,
                    "the data %s had its ninth bit set, as when it is sent as an 8-bit character; only an address may");
            return;
        }
        if (open != null) {
            exchanges.loneAddress(open);
        }
        marking.pass();
        roll.close(character.start());
        address = GreenhouseCodec.isRoll(value) ? null : character;
        if (address == null) {
            exchanges.rollCalled(character);
            roll.called(character);
        }
    }

    private void data(UartCharacter character) {
        UartCharacter open = address;
        address = null;
        if (open != null) {
            exchanges.addressed(new AddressedByte(
                    GreenhouseCodec.slaveOf(open.value()),
                    character.value(),
                    open.start(),
                    character.start(),
                    character.end()));
        } else if (roll.isWaiting()) {
            roll.confirmed(character);
        } else if (GreenhouseCodec.isAddress(character.value() | GreenhouseCodec.MARK)
                && (exchanges.isInStep() || dataRun > MOST_DATA)) {
            wrong(character, "the address %s came without its ninth bit; an address must have it set");
            return;
        } else {
            exchanges.bare(character);
        }
        marking.pass();
    }

    private void wrong(UartCharacter character, String message) {
        judging.betweenTransactions();
        marking.fail(
                character.start(),
                GreenhouseLines.BUS,
                () -> message.formatted(Hex.of(character.value() & ~GreenhouseCodec.MARK)));
        lose(character.end());
    }
}
