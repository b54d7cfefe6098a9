package dev.busbench.decode.internal.onewire;

import dev.busbench.receive.LineReceiver;
import dev.busbench.trace.Level;

/** Reads the low pulses of a 1-Wire bus as resets, presence pulses and slots, and follows the bus into overdrive. */
public final class OneWireReceiver implements LineReceiver {
    private static final int OVERDRIVE_SKIP = 0x3C;
    private static final int OVERDRIVE_MATCH = 0x69;

    private final Listener listener;
    private OneWireSpeed speed;
    private Level level = Level.UNKNOWN;
    private long fall;
    private boolean isFallSeen;
    private boolean isSynced;
    private boolean awaitsPresence;
    private boolean isInSlot;
    private long rise;
    private long resetEnd;
    private int command;
    private int commandBits;

    /** Is told of each low pulse, in order. */
    public interface Listener {

        /** A reset pulse. One that is not whole began before the recording did, or in a gap. */
        void reset(long fall, long rise, OneWireSpeed speed, boolean isWhole);

        /** The answer to the last reset. */
        void presence(long fall, long rise, OneWireSpeed speed);

        /** Nothing answered between the end of the reset and {@code until}. */
        void noPresence(long resetEnd, long until);

        /** A read or write slot; the wire does not tell which. One that the recording cuts short is not told. */
        void slot(long fall, long rise, boolean bit, OneWireSpeed speed);

        /** A pulse with no reset before it, so that its meaning is unknown. */
        void skipped(long fall);

        /** A gap or the end of the recording. */
        void cut(long time);
    }

    /** The bus is at {@code speed} when the recording starts. */
    public OneWireReceiver(OneWireSpeed speed, Listener listener) {
        this.speed = speed;
        this.listener = listener;
    }

    @Override
    public void change(long time, Level to) {
        advanceTo(time);
        Level now = to == Level.FLOATING ? Level.HIGH : to;
        if (now == level) {
            return;
        }
        if (now == Level.UNKNOWN) {
            listener.cut(time);
            isSynced = false;
            awaitsPresence = false;
            isInSlot = false;
            // The gap may hide a return to standard speed, whose slots would pass for overdrive resets.
            speed = OneWireSpeed.STANDARD;
        } else if (now == Level.LOW) {
            if (isInSlot) {
                endSlot();
            }
            fall = time;
            isFallSeen = level == Level.HIGH;
        } else if (level == Level.LOW) {
            rise = time;
            pulse();
        }
        level = now;
    }

    @Override
    public void advanceTo(long time) {
        if (time < deadline()) {
            return;
        }
        if (isInSlot) {
            endSlot();
        } else if (awaitsPresence) {
            listener.noPresence(resetEnd, deadline());
            awaitsPresence = false;
        }
    }

    @Override
    public long deadline() {
        if (isInSlot) {
            return Math.max(rise, fall + speed.shortestSlot);
        }
        return awaitsPresence && level == Level.HIGH ? resetEnd + speed.presenceWindow() : NEVER;
    }

    private void pulse() {
        long low = rise - fall;
        if (low >= speed.resetLow) {
            reset();
        } else if (!isSynced) {
            listener.skipped(fall);
        } else if (!awaitsPresence) {
            isInSlot = true;
        } else if (low >= speed.zeroLow) {
            // Anything shorter is ringing on the reset's edge.
            awaitsPresence = false;
            listener.presence(fall, rise, speed);
        }
    }

    private void reset() {
        if (awaitsPresence) {
            listener.noPresence(resetEnd, fall);
        }
        if (rise - fall >= OneWireSpeed.STANDARD.resetLow) {
            speed = OneWireSpeed.STANDARD;
        }
        listener.reset(fall, rise, speed, isFallSeen);
        isSynced = true;
        awaitsPresence = true;
        resetEnd = rise;
        command = 0;
        commandBits = 0;
    }

    private void endSlot() {
        isInSlot = false;
        boolean bit = rise - fall < speed.zeroLow;
        listener.slot(fall, rise, bit, speed);
        if (commandBits < Byte.SIZE) {
            command |= (bit ? 1 : 0) << commandBits++;
            if (commandBits == Byte.SIZE && (command == OVERDRIVE_SKIP || command == OVERDRIVE_MATCH)) {
                speed = OneWireSpeed.OVERDRIVE;
            }
        }
    }
}
