package dev.busbench.profiles.ring;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Pin;
import dev.busbench.bench.SoftSpi;
import dev.busbench.bench.SpiPort;
import dev.busbench.bench.SpiSetup;
import dev.busbench.bench.Wiring;
import dev.busbench.bench.internal.ForwardingWiring;
import dev.busbench.decode.internal.ShiftOrder;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The master model. It is the emulated master under test, and the harness's own master when the slave is tested. */
final class RingMaster {
    private static final int DIGITAL_REGISTERS = 4;
    private static final int RESERVED_CODE = 0x65;

    final RegisterFile registers;
    private final Clock clock;
    private final SpiPort port;
    private final ShiftOrder order;
    private final int perSelect;
    private final long flash;
    private final @Nullable Fault fault;

    RingMaster(Wiring wiring, Settings settings, @Nullable Fault fault) {
        this.fault = fault;
        clock = wiring.clock();
        registers = new RegisterFile(settings);
        order = settings.get(RingParameters.BIT_ORDER);
        perSelect = settings.get(RingParameters.BYTES_PER_SELECT);
        flash = settings.get(RingParameters.FLASH) * (RingFaults.FAST_FLASH.equals(fault) ? 4 : 5) / 5;
        SpiSetup setup = RingLines.setup(settings);
        port = RingFaults.SELECT_INVERTED.equals(fault)
                ? new SoftSpi(selectInverted(wiring), setup)
                : wiring.spi(setup);
        if (RingFaults.FAST_SCLK.equals(fault)) {
            port.setRate(setup.hertz() * 1.25);
        }
    }

    /** Sends commands; {@code done} gets the byte that came in during each. */
    void send(int[] commands, long gap, Consumer<int[]> done) {
        sendFrom(0, commands, new int[commands.length], RingFaults.SHORT_GAP.equals(fault) ? gap * 2 / 3 : gap, done);
    }

    /** Runs the task of each of these inputs of the slave. */
    void scan(List<RingRegister> inputs, long gap, Runnable done) {
        if (inputs.isEmpty()) {
            done.run();
            return;
        }
        RingRegister input = inputs.get(0);
        int taken = RingFaults.SKIPS_TASK.equals(fault) && input.equals(RingRegister.Bank.IR.at(0)) ? 2 : 1;
        send(task(input), gap, replies -> {
            registers.set(input.inMaster(), replies[RingFaults.EARLY_READ.equals(fault) ? 2 : 3]);
            scan(inputs.subList(taken, inputs.size()), gap, done);
        });
    }

    /** One pass of a program that was started at {@code since}. */
    void step(RingProgram program, long since) {
        if (program == RingProgram.IN_TO_OUT) {
            for (int i = 0; i < DIGITAL_REGISTERS; i++) {
                registers.set(RingRegister.Bank.OR.at(i), registers.get(RingRegister.Bank.IR.at(i)));
            }
        } else if (program == RingProgram.FLASHOR) {
            RingRegister input = RingRegister.Bank.IR.at(0);
            registers.set(input.output().inMaster(), (clock.now() - since) / flash % 2 == 0 ? RingProgram.LAMPS : 0);
            registers.set(input.output(), registers.get(input.inMaster()) & RingProgram.LAMPS);
        }
    }

    private int[] task(RingRegister input) {
        int value = registers.get(input.output().inMaster());
        int load = RingCodec.load(RingFaults.LOADS_INPUT.equals(fault) ? input : input.output())
                | (RingFaults.PAST_FILE.equals(fault) ? 0x08 : 0);
        if (RingFaults.LOW_FIRST.equals(fault)) {
            return new int[] {RingCodec.low(value), RingCodec.high(value), RingCodec.get(input), load};
        }
        int[] task = {RingCodec.high(value), RingCodec.low(value), RingCodec.get(input), load};
        return RingFaults.RESERVED.equals(fault)
                ? IntStream.concat(IntStream.of(task), IntStream.of(RESERVED_CODE))
                        .toArray()
                : task;
    }

    private void sendFrom(int from, int[] commands, int[] replies, long gap, Consumer<int[]> done) {
        if (from == commands.length) {
            done.accept(replies);
            return;
        }
        int[] bytes = new int[Math.min(perSelect, commands.length - from)];
        Arrays.setAll(bytes, i -> order.toWire(commands[from + i], Byte.SIZE));
        port.transfer(bytes, gap, received -> {
            for (int i = 0; i < received.length; i++) {
                replies[from + i] = order.toWire(received[i], Byte.SIZE);
            }
            sendFrom(from + bytes.length, commands, replies, gap, done);
        });
    }

    private static Wiring selectInverted(Wiring wiring) {
        return new ForwardingWiring(wiring) {
            @Override
            public Pin pin(String line) {
                return line.equals(RingLines.SS.name()) ? super.pin(line).inverted() : super.pin(line);
            }
        };
    }
}
