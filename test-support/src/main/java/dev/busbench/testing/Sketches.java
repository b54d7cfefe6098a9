package dev.busbench.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Compiles sketches against Debian's Arduino core. A test is skipped without it, or without the simulator. */
public final class Sketches {
    private static final Path ARDUINO = Path.of("/usr/share/arduino/hardware/arduino/avr");
    private static final List<String> LIBRARIES = List.of("Wire", "SPI", "EEPROM", "SoftwareSerial");
    private static final String COMMON = "-Os -w -DF_CPU=16000000L -DARDUINO=10819 -DARDUINO_ARCH_AVR -DDECIMAL_DIG=17"
            + " -ffunction-sections -fdata-sections -fno-exceptions -fno-threadsafe-statics -std=gnu++11 -fpermissive";
    private static final Map<Target, Path> CORES = new EnumMap<>(Target.class);

    /** A board to compile for. */
    public enum Target {
        UNO("atmega328p", "standard"),
        MEGA("atmega2560", "mega");

        private final String chip;
        private final String variant;

        Target(String chip, String variant) {
            this.chip = chip;
            this.variant = variant;
        }
    }

    private Sketches() {}

    /** Makes {@code NAME.elf} for an Uno in a folder. Unlike in the IDE, a function is declared before its use. */
    public static Path compile(Path folder, String name, String source) {
        return compile(folder, name, source, Target.UNO);
    }

    /** The same for any target. */
    public static Path compile(Path folder, String name, String source, Target target) {
        Programs.require("avr-g++");
        Programs.require("gcc");
        Programs.requireThat(Files.isDirectory(ARDUINO), "arduino-core-avr is not installed");
        Programs.requireThat(Files.exists(Path.of("/usr/include/simavr")), "libsimavr-dev is not installed");
        try {
            Path sketch = Files.writeString(folder.resolve(name + ".cpp"), "#include <Arduino.h>\n" + source);
            Path elf = folder.resolve(name + ".elf");
            gcc(target, List.of("-Wl,--gc-sections", sketch, core(target), "-lm", "-o", elf));
            return elf;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** The core and its libraries as an archive, so that a sketch gets only the interrupt handlers that it uses. */
    private static synchronized Path core(Target target) throws IOException, InterruptedException {
        Path known = CORES.get(target);
        if (known != null) {
            return known;
        }
        Path folder = Files.createTempDirectory("busbench-core");
        folder.toFile().deleteOnExit();
        Path archive = folder.resolve("core.a");
        archive.toFile().deleteOnExit();
        List<Object> members = new ArrayList<>(List.of("rcs", archive));
        for (Path source : sources()) {
            Path object = folder.resolve(source.getFileName() + ".o");
            object.toFile().deleteOnExit();
            gcc(target, List.of("-c", source, "-o", object));
            members.add(object);
        }
        Programs.run("avr-ar", members.toArray());
        CORES.put(target, archive);
        return archive;
    }

    private static List<Path> sources() throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path folder : folders()) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(file -> file.toString().matches(".*\\.(c|cpp|S)")).forEach(found::add);
            }
        }
        return found;
    }

    private static List<Path> folders() {
        return Stream.concat(Stream.of("cores/arduino"), LIBRARIES.stream().map(name -> "libraries/" + name + "/src"))
                .map(ARDUINO::resolve)
                .toList();
    }

    private static void gcc(Target target, List<Object> arguments) throws IOException, InterruptedException {
        List<Object> words = new ArrayList<>(List.of(COMMON.split(" ", -1)));
        words.add("-mmcu=" + target.chip);
        words.add("-I" + ARDUINO.resolve("variants").resolve(target.variant));
        folders().forEach(folder -> words.add("-I" + folder));
        words.addAll(arguments);
        Programs.run("avr-gcc", words.toArray());
    }
}
