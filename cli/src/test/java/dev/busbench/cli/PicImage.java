package dev.busbench.cli;

import dev.busbench.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** The PIC reference firmware, built from its source. */
enum PicImage {
    SLAVE("slave", "slaves"),
    MASTER("master", "master");

    private final String name;
    private final String side;

    PicImage(String name, String side) {
        this.name = name;
        this.side = side;
    }

    static void requireTools() {
        Programs.require("gpasm");
        Programs.require("g++");
        Programs.requireThat(Files.isDirectory(Path.of("/usr/include/gpsim")), "gpsim-dev is not installed");
    }

    /** Builds the image with make's variables, and returns a command line that puts it on the simulated bench. */
    Cli run(Path folder, String variable, Object... command) throws IOException, InterruptedException {
        requireTools();
        Programs.run("make", "-C", "../dut-profiles/src/main/firmware/pic-motor-" + name, "OUT=" + folder, variable);
        Stream<Object> bench = Stream.of(
                "--profile",
                "pic-motor-bus",
                "--dut",
                side,
                "--firmware",
                folder.resolve(name + ".hex"),
                "--format",
                "json",
                "--out",
                folder.resolve("out"));
        return Cli.run(Stream.concat(Arrays.stream(command), bench).toArray());
    }
}
