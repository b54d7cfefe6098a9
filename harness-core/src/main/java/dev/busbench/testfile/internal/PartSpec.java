package dev.busbench.testfile.internal;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.dut.Part;
import dev.busbench.dut.Parts;
import dev.busbench.input.Names;
import dev.busbench.input.Values;
import dev.busbench.parts.internal.I2cChip;
import dev.busbench.parts.internal.SerialFlash;
import dev.busbench.parts.internal.SpiRegisters;
import dev.busbench.parts.internal.SpiReply;
import dev.busbench.profile.internal.BusPlan;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One entry of a test file's {@code parts}.
 *
 * @param size how many bytes it holds
 * @param add puts it on the bench
 */
record PartSpec(String name, int size, boolean canStretch, Function<Parts, Part> add) {
    private static final String REGISTERS = "registers";

    /** Reads the section. */
    static List<PartSpec> read(Fields root, List<BusPlan> buses) {
        Set<String> occupied = new HashSet<>();
        return root.entries("parts").stream()
                .map(entry -> withContents(entry, bare(entry, buses, occupied)))
                .toList();
    }

    private static Fields keys(Yaml entry) {
        return entry.fields("bus", "type", "address", REGISTERS, "pointer-bytes", "read-bit", "reply");
    }

    private static PartSpec withContents(Yaml entry, PartSpec bare) {
        Map<Integer, int[]> contents = bare.contents(keys(entry).entries(REGISTERS));
        return new PartSpec(bare.name, bare.size, bare.canStretch, parts -> {
            Part part = bare.add.apply(parts);
            contents.forEach(part::set);
            return part;
        });
    }

    private static PartSpec bare(Yaml entry, List<BusPlan> buses, Set<String> occupied) {
        Fields keys = keys(entry);
        BusPlan bus = busOf(keys.get("bus"), buses);
        if (bus.standard().equals("i2c")) {
            refuse(keys, "a part on I²C", "read-bit", "reply");
            return onI2c(entry.key(), keys, bus, occupied);
        }
        refuse(keys, "a part on SPI", "address", "pointer-bytes");
        if (!bus.lines().containsKey("cs") || !bus.is("bits", "8") || !occupied.add(bus.name())) {
            throw keys.get("bus")
                    .error("a part on SPI needs a bus of its own, with 8-bit words and the line CS;"
                            + " buses may share their other lines");
        }
        return onSpi(entry.key(), keys, bus.name());
    }

    /** The I²C or SPI bus that a value names. */
    static BusPlan busOf(Yaml value, List<BusPlan> buses) {
        if (buses.isEmpty()) {
            throw value.error("there is no bus; add the key 'buses'");
        }
        BusPlan bus = value.as(text -> Names.<BusPlan>find("bus", text, buses, BusPlan::name));
        if (!bus.standard().equals("i2c") && !bus.standard().equals("spi")) {
            throw value.error("this takes a bus whose profile is i2c or spi, not "
                    + bus.profile().name());
        }
        return bus;
    }

    private static PartSpec onI2c(String name, Fields keys, BusPlan bus, Set<String> occupied) {
        int address = address(keys.get("address"));
        String type = keys.get("type", REGISTERS, text -> text);
        int pointerBytes = keys.get("pointer-bytes", "1", text -> Values.integer(text, 1, 2));
        boolean isEeprom = !Names.isSame(type, REGISTERS);
        I2cChip chip = !isEeprom
                ? I2cChip.registers(pointerBytes)
                : I2cChip.eeprom(type)
                        .orElseThrow(() -> keys.get("type")
                                .error(Names.quote(type) + " is not 'registers', or an EEPROM from 24c01 to 24c512"));
        if (isEeprom) {
            refuse(keys, "an EEPROM", "pointer-bytes");
        }
        for (int own = address; own < address + chip.addresses(); own++) {
            if (address % chip.addresses() != 0 || !occupied.add(bus.name() + " " + own)) {
                throw keys.get("address")
                        .error(
                                address % chip.addresses() != 0
                                        ? "this EEPROM takes " + chip.addresses()
                                                + " addresses, from a multiple of that"
                                        : "another part has the address 0x%02X".formatted(own));
            }
        }
        return new PartSpec(
                name,
                chip.size(),
                true,
                parts -> isEeprom
                        ? parts.eeprom(name, bus.name(), address, type)
                        : parts.i2cDevice(name, bus.name(), address, pointerBytes));
    }

    private static PartSpec onSpi(String name, Fields keys, String bus) {
        String type = keys.get("type", REGISTERS, text -> text);
        if (!Names.isSame(type, REGISTERS)) {
            refuse(keys, "a flash", "reply", "read-bit");
            int size = SerialFlash.sizeOf(type)
                    .orElseThrow(() -> keys.get("type")
                            .error(Names.quote(type) + " is not 'registers', or a flash from 25q10 to 25q128"));
            return new PartSpec(name, size, true, parts -> parts.flash(name, bus, type));
        }
        if (keys.has("reply")) {
            refuse(keys, "a part with a 'reply'", "read-bit");
            int[] reply = bytes(keys.get("reply"));
            return new PartSpec(name, SpiReply.SIZE, false, parts -> parts.spiReplier(name, bus, reply));
        }
        int readBit = keys.get("read-bit", "1", text -> Values.integer(text, 0, 1));
        return new PartSpec(name, SpiRegisters.SIZE, false, parts -> parts.spiDevice(name, bus, readBit));
    }

    static void refuse(Fields keys, String what, String... names) {
        Stream.of(names).flatMap(name -> keys.find(name).stream()).findFirst().ifPresent(value -> {
            throw value.error("this is not for " + what);
        });
    }

    static int address(Yaml value) {
        int address = value.integer(0, 0xFF);
        if (address > 0x7F) {
            throw value.error(
                    "an address has 7 bits, without the read bit; did you mean 0x%02X?".formatted(address >> 1));
        }
        return address;
    }

    static int[] bytes(Yaml list) {
        return list.items().stream().mapToInt(item -> item.integer(0, 0xFF)).toArray();
    }

    /** Bytes by the register that they start at. */
    Map<Integer, int[]> contents(List<Yaml> entries) {
        Map<Integer, int[]> contents = new LinkedHashMap<>();
        for (Yaml entry : entries) {
            int register = entry.checked(() -> Values.integer(entry.key(), 0, size - 1));
            int[] bytes = bytes(entry);
            if (bytes.length == 0 || register + bytes.length > size) {
                throw entry.error("give from 1 to " + (size - register) + " bytes, which is where " + name + " ends");
            }
            contents.put(register, bytes);
        }
        return contents;
    }
}
