package dev.busbench.station.internal.operator;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/** The answer to one request. Each kind of content goes out with a policy that keeps it off the network. */
record HttpReply(HttpExchange exchange) {
    static final int OK = 200;
    private static final int SEE_OTHER = 303;
    private static final String COMMON = "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final String STATION =
            "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:" + COMMON;
    private static final String RECORD = "default-src 'none'; style-src 'unsafe-inline'; img-src data:" + COMMON;
    /** A report runs its own scripts, but cannot call the station. */
    private static final String REPORT =
            "default-src data: blob: 'unsafe-inline' 'unsafe-eval'; form-action 'none'; frame-ancestors 'none'";

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "json", "application/json");

    void text(int status, String extension, String text) throws IOException {
        send(status, extension, STATION, text.getBytes(StandardCharsets.UTF_8));
    }

    void resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(HttpReply.class.getResourceAsStream(name))) {
            send(OK, name, STATION, in.readAllBytes());
        }
    }

    void recordPage(String html) throws IOException {
        send(OK, "html", RECORD, html.getBytes(StandardCharsets.UTF_8));
    }

    void report(byte[] html) throws IOException {
        send(OK, "html", REPORT, html);
    }

    void file(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            describe(file.toString(), REPORT);
            exchange.sendResponseHeaders(OK, 0);
            in.transferTo(exchange.getResponseBody());
        }
    }

    void redirect(String path) throws IOException {
        exchange.getResponseHeaders().set("Location", path);
        exchange.sendResponseHeaders(SEE_OTHER, -1);
    }

    private void send(int status, String name, String policy, byte[] body) throws IOException {
        describe(name, policy);
        boolean head = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, head ? -1 : body.length);
        if (!head) {
            exchange.getResponseBody().write(body);
        }
    }

    private void describe(String name, String policy) {
        Headers headers = exchange.getResponseHeaders();
        String extension = name.substring(name.lastIndexOf('.') + 1);
        headers.set("Content-Type", TYPES.getOrDefault(extension, "text/plain") + "; charset=utf-8");
        headers.set("Content-Security-Policy", policy);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cache-Control", "no-store");
    }
}
