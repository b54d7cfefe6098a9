package dev.busbench.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Two pseudo-terminals that socat joins, and if asked a ser2net on loopback in front of one. Closing it ends both. */
public final class NullModem implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 60;

    private final Path folder;
    private final List<Process> processes = new ArrayList<>();

    /** Makes the pair in a folder. */
    public NullModem(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        start(
                () -> Files.exists(far()) && Files.exists(near()),
                "socat",
                "pty,raw,echo=0,link=" + far(),
                "pty,raw,echo=0,link=" + near());
    }

    /** The device's end. */
    public Path far() {
        return folder.resolve("far");
    }

    /** The harness's end. */
    public Path near() {
        return folder.resolve("near");
    }

    /** What {@code --port} takes to reach the near end by {@code pty}, {@code tcp} or {@code rfc2217}. Call it once. */
    public String reach(String way) throws IOException, InterruptedException {
        if (way.equals("pty")) {
            return near().toString();
        }
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path config = Files.writeString(folder.resolve("ser2net.yaml"), """
                connection: &near
                  accepter: %stcp,127.0.0.1,%d
                  connector: serialdev,%s,115200n81,local
                """.formatted(
                        way.equals("tcp") ? "" : "telnet(rfc2217),", port, near()));
        // A trial connection would take the port, so the kernel's table says when it listens.
        String listening = "0100007F:%04X 00000000:0000 0A".formatted(port);
        start(
                () -> Files.readString(Path.of("/proc/net/tcp")).contains(listening),
                "ser2net",
                "-n",
                "-u",
                "-P",
                folder.resolve("ser2net.pid").toString(),
                "-c",
                config.toString());
        return way + "://127.0.0.1:" + port;
    }

    /** Pulls the cable. */
    public void unplug() {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
    }

    @Override
    public void close() {
        unplug();
    }

    private interface Condition {
        boolean holds() throws IOException;
    }

    private void start(Condition ready, String program, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Programs.require(program).toString()));
        command.addAll(List.of(arguments));
        Path log = folder.resolve(program + ".log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        processes.add(process);
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!ready.holds()) {
            if (!process.isAlive() || System.nanoTime() > deadline) {
                unplug();
                throw new AssertionError(program + " did not start: " + Files.readString(log));
            }
            Thread.sleep(10);
        }
    }
}
