package dev.busbench.cli;

import dev.busbench.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Builds AVR firmware from source. */
public final class AvrTools {
    static final String SLAVE = "spi-ring-slave";
    static final String NODE = "uart-packet-node";

    private AvrTools() {}

    /** A file of the repository, whether the tests run from its root or from the module. */
    static Path source(String path) {
        return (Files.exists(Path.of(path)) ? Path.of(path) : Path.of("..", path)).toAbsolutePath();
    }

    /** Makes a reference firmware in a folder. */
    static void make(String firmware, Path folder, String bug) throws IOException, InterruptedException {
        requireAll();
        Programs.run("make", "-C", source("dut-profiles/src/main/firmware/" + firmware), "OUT=" + folder, "BUG=" + bug);
    }

    /** Compiles a program to an ELF file. */
    static Path compile(String program, String chip, Path folder) throws IOException, InterruptedException {
        requireAll();
        Path elf = folder.resolve("own.elf");
        Programs.run("avr-gcc", "-mmcu=" + chip, "-Os", "-o", elf, Files.writeString(folder.resolve("own.c"), program));
        return elf;
    }

    /** Starts {@code examples/avr-board}, whose serial port is then {@code port} in the folder. */
    public static Process startBoard(Path folder) throws IOException, InterruptedException {
        Path bootloader =
                Path.of("/usr/share/arduino/hardware/arduino/avr/bootloaders/atmega/ATmegaBOOT_168_atmega328.hex");
        Programs.requireThat(Files.exists(bootloader), "arduino-core-avr is not installed");
        Programs.require("avrdude");
        Programs.run("make", "-C", source("examples/avr-board"), "OUT=" + folder);
        Path port = folder.resolve("port");
        Process board = new ProcessBuilder(folder.resolve("board").toString(), bootloader.toString(), port.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("board.log").toFile())
                .start();
        while (board.isAlive() && !Files.exists(port)) {
            Thread.sleep(10);
        }
        return board;
    }

    private static void requireAll() {
        Programs.require("avr-gcc");
        Programs.require("gcc");
        Programs.requireThat(Files.exists(Path.of("/usr/include/simavr")), "libsimavr-dev is not installed");
    }
}
