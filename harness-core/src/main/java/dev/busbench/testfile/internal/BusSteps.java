package dev.busbench.testfile.internal;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.dut.Buses;
import dev.busbench.dut.PartFault;
import dev.busbench.dut.internal.BoardBuses;
import dev.busbench.input.Names;
import dev.busbench.profile.internal.BusPlan;
import dev.busbench.rule.Side;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The steps that work a file's parts and buses. */
record BusSteps(List<BusPlan> buses, List<PartSpec> parts) {
    private PartSpec part(Yaml entry) {
        if (parts.isEmpty()) {
            throw entry.error("there is no part; add the key 'parts'");
        }
        return entry.checked(() -> Names.<PartSpec>find("part", entry.key(), parts, PartSpec::name));
    }

    private Map<Integer, int[]> contents(Yaml entry) {
        Map<Integer, int[]> contents = part(entry).contents(entry.entries());
        if (contents.isEmpty()) {
            throw entry.error("give a register and its bytes, such as {0x00: [0x19, 0x80]}");
        }
        return contents;
    }

    /** The bus that an entry stands under, on which the harness can send frames. */
    BusPlan withFrames(Yaml entry) {
        if (buses.isEmpty()) {
            throw entry.error("there is no bus; add the key 'buses'");
        }
        BusPlan bus = entry.checked(() -> Names.<BusPlan>find("bus", entry.key(), buses, BusPlan::name));
        if (!(bus.profile() instanceof FrameSteps) || bus.dut() != Side.SLAVES) {
            throw entry.error("frames need a bus whose profile file declares them, with the board as its slaves");
        }
        return bus;
    }

    Consumer<StepScope> written(Yaml entry, Duration within) {
        String name = part(entry).name();
        int[] bytes = PartSpec.bytes(entry);
        return scope -> scope.part(name).expectWritten(within, bytes);
    }

    Consumer<StepScope> holds(Yaml entry, Duration within) {
        String name = part(entry).name();
        Map<Integer, int[]> contents = contents(entry);
        return scope -> contents.forEach((register, bytes) -> scope.part(name).expectHolds(within, register, bytes));
    }

    Consumer<StepScope> set(Yaml entry) {
        String name = part(entry).name();
        Map<Integer, int[]> contents = contents(entry);
        return scope -> contents.forEach(scope.part(name)::set);
    }

    Consumer<StepScope> fault(Yaml entry, Optional<Duration> stretch) {
        PartSpec part = part(entry);
        PartFault fault = entry.choice(PartFault.class);
        if (fault == PartFault.STRETCH && !part.canStretch()) {
            throw entry.error("an SPI device cannot stretch the clock");
        }
        if (fault != PartFault.STRETCH && stretch.isPresent()) {
            throw entry.error("'for' is the length of a stretch; end another fault with a later 'none'");
        }
        return scope -> stretch.ifPresentOrElse(
                time -> scope.part(part.name()).fault(fault, time),
                () -> scope.part(part.name()).fault(fault));
    }

    Consumer<StepScope> transfer(Yaml value, Fields keys) {
        BusPlan bus = PartSpec.busOf(value, buses);
        int[] write = keys.find("write").map(PartSpec::bytes).orElse(new int[0]);
        int[] wanted = keys.find("read").map(PartSpec::bytes).orElse(new int[0]);
        Function<Buses, int[]> transfer;
        if (bus.standard().equals("i2c")) {
            int address = PartSpec.address(keys.get("address"));
            transfer = master -> master.i2c(bus.name(), address, write, wanted.length);
        } else {
            PartSpec.refuse(keys, "SPI", "address");
            if (write.length + wanted.length == 0) {
                throw value.error("give 'write', 'read' or both");
            }
            transfer = master -> master.spi(bus.name(), write, wanted.length);
        }
        return scope -> {
            int[] read = transfer.apply(scope.get(Buses.class));
            if (!Arrays.equals(read, wanted)) {
                throw new AssertionError("the read on " + bus.name() + " gave " + BoardBuses.hex(read)
                        + "; it must give " + BoardBuses.hex(wanted));
            }
        };
    }
}
