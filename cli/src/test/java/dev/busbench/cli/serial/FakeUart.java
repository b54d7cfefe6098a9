package dev.busbench.cli.serial;

import dev.busbench.cli.Child;
import dev.busbench.cli.Cli;
import dev.busbench.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs busbench with {@code fake-uart.c} preloaded, which lists the files that this class makes. */
final class FakeUart {
    private final Path folder;
    private final Path library;

    FakeUart(Path folder, Path library) throws IOException {
        this.folder = folder.toRealPath();
        this.library = library;
        Files.createDirectories(folder.resolve("dev"));
        Files.createDirectories(folder.resolve("sys/console"));
    }

    static Path build(Path folder) throws Exception {
        Path library = folder.resolve("fake-uart.so");
        Programs.run(
                "gcc",
                "-Wall",
                "-Werror",
                "-shared",
                "-fPIC",
                "-o",
                library,
                "src/test/resources/serial/fake-uart.c",
                "-ldl");
        return library;
    }

    /** Adds a port, in a USB socket such as {@code 1-2} or on none if that is empty. Returns its device file. */
    Path plug(String name, String driver, String socket, Path pty) throws Exception {
        String usbInterface = socket.contains(":") ? socket : socket + ":1.0";
        String parent =
                "devices/" + (socket.isEmpty() ? "soc/" + name : socket.replaceFirst(":.*", "") + "/" + usbInterface);
        Path entry = Files.createDirectories(folder.resolve(parent + "/tty/" + name + "/device"))
                .getParent();
        Files.createSymbolicLink(entry.resolve("device/driver"), Path.of("../../bus/drivers", driver));
        Files.createSymbolicLink(
                folder.resolve("sys/" + name), folder.resolve("sys").relativize(entry));
        Files.createSymbolicLink(folder.resolve("dev/" + name + ".pty"), pty);
        Programs.run("mkfifo", folder.resolve("dev/" + name));
        return folder.resolve("dev/" + name);
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** The states that DTR and RTS have taken since the last call. */
    List<String> modem() throws IOException {
        List<String> states = Files.readAllLines(file("modem"));
        Files.delete(file("modem"));
        return states;
    }

    Cli run(Object... args) throws Exception {
        Map<String, String> preload = Map.of("LD_PRELOAD", library.toString(), "FAKE_UART", folder.toString());
        try (Child child = Child.start(folder, preload, args)) {
            return new Cli(child.exitCode(), child.out(), child.err());
        }
    }
}
