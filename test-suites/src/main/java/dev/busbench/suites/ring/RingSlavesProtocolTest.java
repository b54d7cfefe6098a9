package dev.busbench.suites.ring;

import static dev.busbench.suites.ring.RingChecks.OR00;
import static dev.busbench.suites.ring.RingChecks.PATTERNS;
import static dev.busbench.suites.ring.RingChecks.mark;
import static dev.busbench.suites.ring.RingChecks.same;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.busbench.input.Settings;
import dev.busbench.junit.Analyzer;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Steps;
import dev.busbench.junit.Suite;
import dev.busbench.profiles.internal.Hex;
import dev.busbench.profiles.ring.RingBus;
import dev.busbench.profiles.ring.RingCodec;
import dev.busbench.profiles.ring.RingParameters;
import dev.busbench.profiles.ring.RingRegister;
import dev.busbench.profiles.ring.RingRegister.Bank;
import dev.busbench.profiles.ring.RingRules;
import dev.busbench.profiles.ring.RingSubCommand;
import dev.busbench.profiles.ring.internal.RingProfile;
import dev.busbench.rule.Side;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Exercises every command of the slave. */
@BenchTest(profile = RingProfile.NAME, dut = Side.SLAVES, suite = Suite.PROTOCOL)
class RingSlavesProtocolTest {
    @Test
    @DisplayName("each register keeps its own value, at its own address")
    void registerFile(RingBus bus, Settings settings, Steps steps) {
        List<RingRegister> registers = RingRegister.all().stream()
                .filter(register -> !register.isInput() || settings.get(RingParameters.INPUTS_HOLD))
                .toList();
        for (int pattern : PATTERNS) {
            steps.step("load and get, from " + Hex.of(pattern), () -> {
                registers.forEach(register -> bus.write(register, mark(register, pattern)));
                registers.forEach(register -> same(register.toString(), bus.read(register), mark(register, pattern)));
            });
        }
        steps.step(
                "fetch each through X",
                () -> registers.forEach(register -> {
                    bus.point(register.address());
                    same("(X) at " + register, bus.ask(RingSubCommand.FETCH.code()), mark(register, PATTERNS.get(1)));
                }));
    }

    @Test
    @DisplayName("the published bytes do what is published")
    void publishedBytes(RingBus bus, Settings settings) {
        bus.send(0x00, 0x10, 0x0F, 0xD3);
        same("OR03 after 0x0F and 0xD3", bus.read(Bank.OR.at(3)), 0xF0);
        bus.send(0x00, 0x1F, 0xD3);
        same("OR03 after 0x1F and 0xD3", bus.read(Bank.OR.at(3)), 0x0F);
        RingChecks.assumeInputsHold(settings);
        bus.put(0x69, 0xC1);
        same("IR01 after 0xC1", bus.read(Bank.IR.at(1)), 0x69);
        bus.write(Bank.IR.at(0), 0x3C);
        bus.write(Bank.AI.at(2), 0xC3);
        same("the reply to 0x80", bus.ask(0x80), 0x3C);
        same("the reply to 0xA2", bus.ask(0xA2), 0xC3);
    }

    @Test
    @DisplayName("the slave's type and offset are set and read")
    void typeAndOffset(RingBus bus) {
        int type = bus.ask(RingSubCommand.GET_TYPE.code());
        int offset = bus.ask(RingSubCommand.GET_OFFSET.code());
        try {
            for (int pattern : PATTERNS) {
                bus.put(pattern, RingSubCommand.SET_TYPE.code());
                bus.put(pattern ^ 0xFF, RingSubCommand.SET_OFFSET.code());
                same("SLTY", bus.ask(RingSubCommand.GET_TYPE.code()), pattern);
                same("SLOF", bus.ask(RingSubCommand.GET_OFFSET.code()), pattern ^ 0xFF);
            }
        } finally {
            bus.put(type, RingSubCommand.SET_TYPE.code());
            bus.put(offset, RingSubCommand.SET_OFFSET.code());
        }
    }

    @Test
    @DisplayName("X stores with and without a step")
    void pointerX(RingBus bus) {
        bus.write(Bank.AO.at(1), 0);
        bus.write(Bank.AO.at(2), 0x77);
        bus.point(Bank.AO.at(0).address());
        bus.put(0x13, RingSubCommand.STORE_AND_STEP.code());
        bus.put(0x24, RingSubCommand.STORE.code());
        bus.put(0x35, RingSubCommand.STORE.code());
        same("(X)", bus.ask(RingSubCommand.FETCH.code()), 0x35);
        same("AO00 low", bus.read(Bank.AO.at(0)), 0x13);
        same("AO00 high", bus.read(Bank.AO.at(1)), 0x35);
        same("AO01 low", bus.read(Bank.AO.at(2)), 0x77);
    }

    @Test
    @DisplayName("Y walks the table from SLTB, and starts again")
    void pointerY(RingBus bus, Settings settings) {
        int table = settings.get(RingParameters.SLTB);
        List<RingRegister> outputs = IntStream.range(0, 4)
                .mapToObj(Bank.OR::at)
                .filter(output -> output.address() >= table)
                .toList();
        assumeTrue(!outputs.isEmpty(), "the table starts past the digital outputs");
        outputs.forEach(output -> bus.write(output, mark(output, 0xC0)));
        for (int walk = 0; walk < 2; walk++) {
            int value = bus.ask(RingSubCommand.TABLE_FIRST.code());
            int address = table;
            for (RingRegister output : outputs) {
                for (; address < output.address(); address++) {
                    value = bus.ask(RingSubCommand.TABLE_NEXT.code());
                }
                same("(Y) at " + output, value, mark(output, 0xC0));
            }
        }
    }

    @Test
    @DisplayName("bytes that are no commands are ignored, and so is bit 4 of a sub-command")
    void ignoredBytes(RingBus bus, Analyzer analyzer) {
        bus.write(OR00, 0x96);
        bus.point(OR00.address());
        bus.send(RingCodec.high(0x69), RingCodec.low(0x69));
        analyzer.provoke("bytes that no master sends", Set.of(RingRules.VALID_COMMAND), () -> {
            bus.send(IntStream.rangeClosed(0x20, 0x5F).toArray());
            same("the reply to 0x7A", bus.ask(RingSubCommand.FETCH.code() | RingCodec.IGNORED_BIT), 0x96);
        });
        bus.send(RingCodec.load(OR00));
        same("DATR", bus.read(OR00), 0x69);
    }
}
