package dev.busbench.profiles.motor.internal.monitor;

import dev.busbench.input.Settings;
import dev.busbench.profiles.motor.Framing;
import dev.busbench.profiles.motor.MotorCodec;
import dev.busbench.profiles.motor.MotorLines;
import dev.busbench.profiles.motor.MotorNote;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers settled framing states into phases, and phases into calls. */
final class CallAssembler {
    private static final long CLK = MotorLines.bit(MotorLines.CLK);

    private static final long DIN = MotorLines.bit(MotorLines.DIN);
    private static final long MA_E = MotorLines.bit(MotorLines.MA_E);
    /** These two bounds keep memory constant on a bus that is stuck. What they drop comes after a violation. */
    private static final int MOST_MARKS = 512;

    private static final int MOST_PHASES = 8;

    private final MotorCodec codec;
    private final long settle;
    private final CallListener listener;
    private List<FramingPhase> phases = new ArrayList<>();
    private long captureStart;
    private boolean missedStart;

    private Framing framing = Framing.IDLE;
    private @Nullable Framing driven;
    private ClockedBits clocking;
    private List<MotorNote> marks = new ArrayList<>();
    private long start;
    private long ackEnded;
    private boolean wasEnabled;
    private boolean enabled;
    private boolean dinLow;
    private boolean dinFell;
    private long dinLowSince;

    CallAssembler(Settings settings, long settle, CallListener listener) {
        this.codec = new MotorCodec(settings);
        this.settle = settle;
        this.listener = listener;
        this.clocking = new ClockedBits(codec);
    }

    void start(long time, long levels, Framing state, @Nullable Framing drivenState) {
        captureStart = time;
        ackEnded = time;
        missedStart = state != Framing.IDLE;
        enabled = (levels & MA_E) != 0;
        dinLow = (levels & DIN) == 0;
        open(time, state, drivenState);
    }

    void sample(long time, long levels, long edges) {
        if ((edges & CLK) != 0) {
            clocking.add(time, levels);
        }
        if ((edges & (DIN | MA_E)) != 0) {
            markEdges(time, levels, edges);
        }
    }

    private void markEdges(long time, long levels, long edges) {
        if ((edges & DIN) != 0) {
            closeDinLow(time);
            dinLow = (levels & DIN) == 0;
            dinLowSince = time;
            dinFell = true;
        }

        if ((edges & MA_E) != 0) {
            enabled = (levels & MA_E) != 0;
            if (!enabled) {
                mark(new MotorNote.Alarm(time));
            }
        }
    }

    void mark(MotorNote mark) {
        if (marks.size() < MOST_MARKS) {
            marks.add(mark);
        }
    }

    void enter(long time, Framing state, @Nullable Framing drivenState) {
        // A capture that opens on a brief 11 has opened in the transition from 01 to 10.
        missedStart |=
                start == captureStart && time - start < settle && framing == Framing.IDLE && state != Framing.ADDRESS;
        close(time, state);
        open(time, state, drivenState);
    }

    void finish(long time) {
        close(time, null);
    }

    private void open(long time, Framing state, @Nullable Framing drivenState) {
        framing = state;
        driven = drivenState;
        start = time;
        wasEnabled = enabled;
        clocking = new ClockedBits(codec);
        marks = new ArrayList<>();
        dinLowSince = time;
        dinFell = false;
    }

    private void close(long time, @Nullable Framing next) {
        closeDinLow(time);
        FramingPhase phase = new FramingPhase(framing, driven, start, time, ackEnded, wasEnabled, clocking, marks);
        ackEnded = framing == Framing.ACK ? time : ackEnded;
        if (framing == Framing.IDLE && !missedStart) {
            listener.idle(phase);
            return;
        }
        phases.add(phase);
        if (next == null || next == Framing.IDLE || next == Framing.ADDRESS || phases.size() == MOST_PHASES) {
            if (missedStart) {
                listener.missedCall(phases.get(0).start());
            } else {
                listener.call(new SlaveCall(phases, next, codec));
            }
            missedStart = false;
            phases = new ArrayList<>();
        }
    }

    private void closeDinLow(long time) {
        if (dinLow && time > dinLowSince) {
            mark(new MotorNote.DinLow(dinLowSince, time, dinFell));
        }
    }
}
