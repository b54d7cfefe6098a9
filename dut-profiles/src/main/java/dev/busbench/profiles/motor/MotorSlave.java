package dev.busbench.profiles.motor;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Pin;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.ReplyDelay;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The bus side of one slave: it reads every address, ACKs its own, and hands on the command that follows. */
final class MotorSlave {
    private final Clock clock;
    private final MotorCodec codec;
    private final int address;
    private final @Nullable Fault fault;
    private final Consumer<MotorCommand> obey;
    private final Pin dout;
    private final Pin din;
    private final FramingReader framing;
    private final long latency;
    private final long patience;

    private IntUnaryOperator distortion = IntUnaryOperator.identity();
    private Framing previous = Framing.IDLE;
    private long shifted;
    private int bits;
    private boolean called;
    private boolean deaf;
    private long lastActivity;

    MotorSlave(
            Wiring wiring,
            Settings settings,
            ReplyDelay delay,
            int address,
            @Nullable Fault fault,
            Consumer<MotorCommand> obey) {
        this.clock = wiring.clock();
        this.codec = new MotorCodec(settings);
        this.address = address;
        this.fault = fault;
        this.obey = obey;
        dout = wiring.pin(MotorLines.DOUT.name());
        din = wiring.pin(MotorLines.DIN.name());
        long edge = settings.get(MotorBusParameters.EDGE);
        latency = delay.next(wiring.random(), edge / 12, edge / 24 + 1);
        boolean givesUp = settings.get(MotorBusParameters.TIMEOUT) && !MotorFaults.NO_TIMEOUT.equals(fault);
        patience = givesUp
                ? (settings.get(MotorBusParameters.TIMEOUT_MIN) + settings.get(MotorBusParameters.TIMEOUT_MAX)) / 2
                : Long.MAX_VALUE;
        if (MotorFaults.NO_ACK.equals(fault) || MotorFaults.WRONG_ACK.equals(fault)) {
            distortion = MotorFaults.NO_ACK.equals(fault) ? ack -> MotorCodec.ALL_ONES : MotorSlave::withWrongBit;
        }
        framing = FramingReader.attach(wiring, settings, delay, this::enter);
        MotorLines.clock(wiring, settings).onChange((time, leading) -> clockEdge(leading));
    }

    /** Turns the lowest zero into a one, which no second sender could do; or the other way, if that gives silence. */
    static int withWrongBit(int ack) {
        int raised = ack | (ack + 1);
        return raised == MotorCodec.ALL_ONES ? ack & (ack - 1) : raised;
    }

    void distortAck(IntUnaryOperator change) {
        distortion = change;
    }

    /** Whether the transaction under way is for this slave. */
    boolean isCalled() {
        return called;
    }

    private void enter(Framing state) {
        giveUpIfStalled();
        boolean wholeBytes = bits % Byte.SIZE == 0;
        called = switch (state) {
            case ACK -> recognisesAddress();
            case COMMAND -> called && previous == Framing.ACK && bits == Byte.SIZE;
            case ADDRESS, IDLE -> false;
        };
        deaf |= MotorFaults.DEAF_AFTER_ABORT.equals(fault) && !wholeBytes;
        previous = state;
        bits = 0;
        presentAckBit();
    }

    private boolean recognisesAddress() {
        boolean framed =
                (previous == Framing.ADDRESS || MotorFaults.IGNORES_FRAMING.equals(fault)) && bits == Byte.SIZE;
        int compared = MotorFaults.IGNORES_ADDRESS_BIT.equals(fault) ? 0x7F : 0xFF;
        boolean own = framed && ((codec.wire((int) shifted) ^ address) & compared) == 0;
        boolean heard = !deaf;
        deaf = MotorFaults.DEAF_AFTER_OTHER.equals(fault) && !own;
        return own && heard;
    }

    private void clockEdge(boolean leading) {
        Framing state = framing.atClockEdge();
        giveUpIfStalled();
        if (codec.samplesOn(leading)) {
            shifted = shifted << 1 | (dout.isHigh() ? 1 : 0);
            bits++;
        }
        if (!called || leading) {
            return;
        }
        if (state == Framing.ACK) {
            clock.after(latency, this::presentAckBit);
        } else if (bits == codec.commandBytes() * Byte.SIZE) {
            execute();
        }
    }

    private void presentAckBit() {
        boolean sending = called && previous == Framing.ACK && bits < Byte.SIZE;
        din.set(!sending || (codec.wire(distortion.applyAsInt(codec.ackOf(address))) << bits & 0x80) != 0);
        if (sending && patience != Long.MAX_VALUE) {
            clock.after(patience + 1, this::releaseIfStalled);
        }
    }

    private void execute() {
        int[] bytes = new int[codec.commandBytes()];
        Arrays.setAll(bytes, i -> codec.wire((int) (shifted >>> (Byte.SIZE * (bytes.length - 1 - i)))));
        if (codec.hasRightCrc(address, bytes) || MotorFaults.IGNORES_CRC.equals(fault)) {
            MotorCommand.decode(address, bytes[0], bytes[1], bytes[2]).ifPresent(obey);
        }
    }

    private void giveUpIfStalled() {
        releaseIfStalled();
        lastActivity = clock.now();
    }

    private void releaseIfStalled() {
        if (clock.now() - lastActivity > patience && previous != Framing.IDLE) {
            called = false;
            previous = Framing.IDLE;
            din.release();
        }
    }
}
