package dev.busbench.station.internal.operator;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.busbench.input.InputException;
import dev.busbench.run.internal.ThrownFacts;
import dev.busbench.station.internal.results.Results;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A station over HTTP: its page, its state, the operator's orders and the records. */
public final class StationServer implements AutoCloseable {
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);
    private static final int MOST_BYTES = 8192;
    private static final int SERVER_ERROR = 500;

    private final AccessPolicy access;
    private final OperatorStation station;
    private final RecordPages pages;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** Starts to listen. */
    public StationServer(AccessPolicy access, OperatorStation station, Results results) {
        this.access = access;
        this.station = station;
        this.pages = new RecordPages(results);
        try {
            server = HttpServer.create(access.address(), 0);
        } catch (IOException e) {
            throw new InputException(
                    "cannot listen on " + access.host() + ":" + access.address().getPort() + ": " + e.getMessage()
                            + "; choose another address with --listen",
                    e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    /** The page's address, with the token if there is one. */
    public String url() {
        return access.url(server.getAddress().getPort());
    }

    private void handle(HttpExchange exchange) throws IOException {
        HttpReply reply = new HttpReply(exchange);
        try {
            Map<String, String> query = query(exchange);
            access.admit(exchange, query.get("token"));
            String path = exchange.getRequestURI().getPath();
            switch (exchange.getRequestMethod()) {
                case "GET" -> get(path, query, reply);
                case "POST" -> post(path, order(exchange), reply);
                default -> throw new RefusedException(RefusedException.BAD_REQUEST, "The station takes GET and POST.");
            }
        } catch (RefusedException e) {
            explain(reply, e.status(), String.valueOf(e.getMessage()), e.until());
        } catch (RuntimeException e) {
            explain(reply, SERVER_ERROR, ThrownFacts.message(e), "");
        } finally {
            exchange.close();
        }
    }

    private void get(String path, Map<String, String> query, HttpReply reply) throws IOException {
        switch (path) {
            case "/" -> {
                if (query.containsKey("token")) {
                    // The cookie has it now, so it need not stay on the screen.
                    reply.redirect("/");
                } else {
                    reply.resource("station.html");
                }
            }
            case "/station.css", "/station.js" -> reply.resource(path.substring(1));
            case "/api/state" -> reply.text(HttpReply.OK, "json", JSON.writeValueAsString(station.view()));
            case "/history" -> reply.recordPage(pages.history(query.getOrDefault("serial", "")));
            case "/certificate" -> reply.recordPage(pages.certificate(query.getOrDefault("id", "")));
            case "/yield" -> reply.recordPage(pages.charts(Boolean.parseBoolean(query.get("emulated"))));
            default -> {
                if (!path.startsWith(RecordPages.FILES)) {
                    throw new RefusedException(RefusedException.NOT_FOUND, "There is no such page.");
                }
                pages.serve(path, reply);
            }
        }
    }

    private void post(String path, Order order, HttpReply reply) throws IOException {
        String id = Objects.requireNonNullElse(order.id(), "");
        String text = Objects.requireNonNullElse(order.text(), "");
        switch (path) {
            case "/api/start" -> station.start(order.fixture(), text);
            case "/api/answer" -> station.attempt(order.fixture()).answer(id, text);
            case "/api/abort" -> station.attempt(order.fixture()).abort(id);
            case "/api/retry" -> station.after(order.fixture()).retry(id);
            case "/api/dismiss" -> station.after(order.fixture()).dismiss();
            case "/api/sign-out" -> station.desk().signIn().signOut();
            default -> throw new RefusedException(RefusedException.NOT_FOUND, "There is no such order.");
        }
        explain(reply, HttpReply.OK, "", "");
    }

    private static void explain(HttpReply reply, int status, String refusal, String until) throws IOException {
        if (reply.exchange().getRequestMethod().equals("POST")) {
            reply.text(status, "json", JSON.writeValueAsString(Map.of("refusal", refusal, "until", until)));
        } else {
            reply.text(status, "txt", refusal);
        }
    }

    private static Order order(HttpExchange exchange) throws IOException {
        RefusedException malformed = new RefusedException(
                RefusedException.BAD_REQUEST, "An order is a short JSON object that names a fixture.");
        // No form can send this type, so even a browser that names no origin cannot be made to give orders.
        if (!String.valueOf(exchange.getRequestHeaders().getFirst("Content-Type"))
                .startsWith("application/json")) {
            throw malformed;
        }
        try {
            return Optional.ofNullable(JSON.readValue(exchange.getRequestBody().readNBytes(MOST_BYTES), Order.class))
                    .orElseThrow(() -> malformed);
        } catch (JacksonException e) {
            malformed.initCause(e);
            throw malformed;
        }
    }

    private static Map<String, String> query(HttpExchange exchange) {
        String raw = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
        return Arrays.stream(raw.split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(
                        pair -> pair[0],
                        pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8),
                        (first, second) -> first));
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }

    /** What the page posts. {@code id} names the question or the attempt that the operator saw. */
    record Order(int fixture, @Nullable String id, @Nullable String text) {}
}
