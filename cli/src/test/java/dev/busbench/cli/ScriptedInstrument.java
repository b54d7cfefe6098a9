package dev.busbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * An instrument with mishaps. {@code ECHO? TEXT} answers the text, {@code BAD} queues two errors, {@code DROP?} hangs up in
 * the middle of a reply, {@code DIE?} for good,
 * {@code FLOOD?} never ends its line, and {@code SLOW?} answers only once the next line has come.
 */
final class ScriptedInstrument implements AutoCloseable {
    static final String IDENTITY = "ACME,PSU-1,42,1.0";

    final List<String> heard = new CopyOnWriteArrayList<>();
    volatile String lineEnd = "\n";
    volatile boolean splits;
    private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    private final Deque<String> errors = new ArrayDeque<>(List.of("-410,\"Query INTERRUPTED\""));

    ScriptedInstrument() throws IOException {
        Thread thread = new Thread(this::serve);
        thread.setDaemon(true);
        thread.start();
    }

    int port() {
        return listener.getLocalPort();
    }

    String url() {
        return "tcp://127.0.0.1:" + port();
    }

    /** What it was sent, apart from the queries that every exchange has. */
    List<String> commands() {
        return heard.stream()
                .filter(line -> !line.equals("*IDN?") && !line.equals("SYST:ERR?"))
                .toList();
    }

    private void serve() {
        while (!listener.isClosed()) {
            try (Socket socket = listener.accept()) {
                socket.setTcpNoDelay(true);
                talk(
                        new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)),
                        socket.getOutputStream());
            } catch (IOException | InterruptedException e) {
                // The client has gone.
            }
        }
    }

    private void talk(BufferedReader in, OutputStream out) throws IOException, InterruptedException {
        boolean owes = false;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            heard.add(line);
            if (owes) {
                reply(out, "0.111");
            }
            owes = line.equals("SLOW?");
            switch (line.split(" ", 2)[0]) {
                case "*IDN?" -> reply(out, IDENTITY);
                case "*OPC?" -> reply(out, "1");
                case "SYST:ERR?" -> reply(out, errors.isEmpty() ? "+0,\"No error\"" : errors.poll());
                case "ECHO?" -> reply(out, line.substring("ECHO? ".length()));
                case "TWICE?" -> reply(out, "0.1" + lineEnd + "0");
                case "BAD" -> errors.addAll(List.of("-113,\"Undefined header\"", "-222,\"Data out of range\""));
                case "FLOOD?" -> out.write(new byte[2 << 20]);
                case "DIE?" -> {
                    listener.close();
                    return;
                }
                case "DROP?" -> {
                    out.write("0.1".getBytes(UTF_8));
                    return;
                }
                default -> {}
            }
        }
    }

    private void reply(OutputStream out, String text) throws IOException, InterruptedException {
        byte[] bytes = (text + lineEnd).getBytes(UTF_8);
        if (!splits) {
            out.write(bytes);
            return;
        }
        for (byte one : bytes) {
            out.write(one);
            Thread.sleep(1);
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
