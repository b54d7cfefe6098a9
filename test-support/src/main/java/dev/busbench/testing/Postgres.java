package dev.busbench.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A PostgreSQL server of the test's own, on loopback. */
public final class Postgres implements AutoCloseable {
    private static final boolean ROOT = "root".equals(System.getProperty("user.name"));

    private final Path programs;
    private final Path data;
    private final int port;

    /** Makes its files in a folder, and starts it. */
    public Postgres(Path folder) throws IOException, InterruptedException {
        Path versions = Path.of("/usr/lib/postgresql");
        Programs.requireThat(Files.isDirectory(versions), "postgresql is not installed");
        try (Stream<Path> all = Files.list(versions)) {
            programs = all.max(Comparator.naturalOrder()).orElseThrow().resolve("bin");
        }
        Programs.requireThat(Files.exists(programs.resolve("initdb")), "postgresql is not installed");
        try (java.net.ServerSocket free = new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        data = folder.resolve("data");
        Path password = Files.writeString(folder.resolve("password"), "hunter2");
        if (ROOT) {
            Programs.run("chown", "-R", "postgres", folder);
        }
        run("initdb", "--no-sync", "-E", "UTF8", "--locale=C", "-U", "line", "-A", "password", "--pwfile", password);
        Files.writeString(
                data.resolve("postgresql.conf"),
                "listen_addresses = '127.0.0.1'\nunix_socket_directories = ''\nport = " + port + "\n",
                StandardOpenOption.APPEND);
        start();
    }

    /** The JDBC URL of its one database. */
    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=line&password=hunter2";
    }

    /** Starts it again, on the same port. */
    public void start() throws IOException, InterruptedException {
        run("pg_ctl", "start", "-w", "-l", data.resolve("log"));
    }

    /** Without a checkpoint or a goodbye, as in a crash. */
    public void stop() throws IOException, InterruptedException {
        run("pg_ctl", "stop", "-w", "-m", "immediate");
    }

    private void run(String program, Object... arguments) throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(ROOT ? List.of("-u", "postgres", "--") : List.of());
        command.addAll(List.of(programs.resolve(program), "-D", data));
        command.addAll(List.of(arguments));
        Programs.run(ROOT ? "runuser" : "env", command.toArray());
    }

    @Override
    public void close() throws IOException {
        try {
            if (Files.exists(data.resolve("postmaster.pid"))) {
                stop();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
