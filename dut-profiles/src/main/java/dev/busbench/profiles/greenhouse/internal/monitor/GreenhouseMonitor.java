package dev.busbench.profiles.greenhouse.internal.monitor;

import dev.busbench.decode.UartFormat;
import dev.busbench.exchange.ExchangeTracker;
import dev.busbench.profiles.greenhouse.GreenhouseCodec;
import dev.busbench.profiles.greenhouse.GreenhouseLines;
import dev.busbench.profiles.greenhouse.GreenhouseNote;
import dev.busbench.receive.UartCharacter;
import dev.busbench.rule.Judging;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Note;

/** Reads the three serial lines and the taps, and hands them to the checks. */
public final class GreenhouseMonitor implements EdgeSink {
    private final boolean live;
    private final RelayChecks relay;
    private final ActuatorChecks actuators;
    private final ExchangeTracker<GreenhouseFrame> tracker;
    private final SenderResolver exchanges;
    private final MarkingChecks marking;
    private final SerialTap[] serial;

    public GreenhouseMonitor(Judging judging) {
        live = judging.isLive();
        relay = new RelayChecks(judging);
        actuators = new ActuatorChecks(judging);
        tracker = GreenhouseDialect.tracker(judging);
        RollCallChecks roll = new RollCallChecks(judging, tracker);
        exchanges = new SenderResolver(judging, tracker, roll, relay, actuators);
        marking = new MarkingChecks(judging, roll, exchanges);
        UartFormat pc = GreenhouseCodec.pc(judging.settings());
        serial = new SerialTap[] {
            new SerialTap(
                    judging,
                    GreenhouseLines.BUS,
                    GreenhouseCodec.bus(judging.settings()),
                    marking::character,
                    marking::lose,
                    this::passOver),
            new SerialTap(judging, GreenhouseLines.PC_TX, pc, relay::asked, time -> relay.forget(), character -> {}),
            new SerialTap(judging, GreenhouseLines.PC_RX, pc, relay::returned, time -> relay.forget(), character -> {})
        };
    }

    @Override
    public void change(long time, int line, Level level) {
        advanceTo(time);
        if (line < serial.length) {
            serial[line].change(time, level);
        } else {
            actuators.change(time, line - serial.length, level);
        }
    }

    @Override
    public void note(long time, Note note) {
        if (live && note instanceof GreenhouseNote sends) {
            advanceTo(time);
            exchanges.announce(sends);
        }
    }

    @Override
    public void end(long time) {
        advanceTo(time);
        tracker.end(marking.end(serial[0].readUntil(time)), time);
        relay.expire(serial[2].readUntil(time));
        actuators.advanceTo(time);
    }

    private void passOver(UartCharacter character) {
        exchanges.passOver(character.start(), character.end(), 1);
    }

    private void advanceTo(long time) {
        for (SerialTap tap : serial) {
            tap.advanceTo(time);
        }
    }
}
