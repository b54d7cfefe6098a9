package dev.busbench.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Headless Chromium, driven through chromedriver's WebDriver protocol. Keys and clicks are real input events. */
public final class Browser implements AutoCloseable {
    public static final String ENTER = "\uE007";
    public static final String SHIFT = "\uE008";
    public static final String ESCAPE = "\uE00C";
    public static final String LEFT = "\uE012";
    public static final String RIGHT = "\uE014";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern STARTED = Pattern.compile("successfully on port (\\d+)");
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Map<String, Object> PRESS = Map.of("type", "pointerDown", "button", 0);
    private static final Map<String, Object> RELEASE = Map.of("type", "pointerUp", "button", 0);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process driver;
    private final String session;

    /** Starts a browser with a new profile. Without Chromium the test is skipped, or under CI fails. */
    public Browser() throws IOException {
        Path chromium = Programs.require("chromium");
        driver = new ProcessBuilder(Programs.require("chromedriver").toString(), "--port=0")
                .redirectErrorStream(true)
                .start();
        try {
            String sessions = "http://127.0.0.1:" + port() + "/session";
            Map<String, Object> wanted = Map.of(
                    "goog:chromeOptions", Map.of("binary", chromium.toString(), "args", flags()),
                    "goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
            session = sessions + "/"
                    + call("POST", sessions, Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                            .get("sessionId")
                            .asText();
        } catch (RuntimeException | AssertionError e) {
            stopDriver();
            throw e;
        }
    }

    private String port() {
        BufferedReader output = driver.inputReader(UTF_8);
        Matcher started = output.lines()
                .map(STARTED::matcher)
                .filter(Matcher::find)
                .findFirst()
                .orElseThrow(() -> new AssertionError("chromedriver did not start"));
        // A full pipe would stall the driver.
        Thread drain = new Thread(new FutureTask<>(() -> output.transferTo(Writer.nullWriter())));
        drain.setDaemon(true);
        drain.start();
        return started.group(1);
    }

    private static List<String> flags() {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--window-size=1280,800",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync"));
        if ("root".equals(System.getProperty("user.name"))) {
            flags.add("--no-sandbox");
        }
        return flags;
    }

    /** Loads a page, and waits until it has loaded. */
    public void navigate(Object url) {
        post("/url", Map.of("url", url.toString()));
    }

    /** The value of a JavaScript expression, awaited if it is a promise. */
    public JsonNode evaluate(String expression, Object... arguments) {
        return post("/execute/sync", Map.of("script", "return " + expression, "args", arguments));
    }

    /** The visible text of the element that a CSS selector finds, once the page has drawn its next frame. */
    public String text(String selector) {
        awaitFrame();
        return call("GET", session + element(selector) + "/text", Map.of()).asText();
    }

    public void awaitFrame() {
        evaluate("new Promise(drawn => requestAnimationFrame(() => setTimeout(drawn)))");
    }

    /** Types into whatever has the focus. */
    public void keys(String text) {
        act(
                "key",
                text.codePoints()
                        .mapToObj(Character::toString)
                        .flatMap(key -> Stream.of(key("keyDown", key), key("keyUp", key)))
                        .toList());
    }

    /** Does something with a key held down. */
    public void holding(String key, Runnable action) {
        act("key", List.of(key("keyDown", key)));
        try {
            action.run();
        } finally {
            act("key", List.of(key("keyUp", key)));
        }
    }

    public void click(String selector) {
        post(element(selector) + "/click", Map.of());
    }

    public void click(int x, int y) {
        act("pointer", List.of(move(x, y), PRESS, RELEASE));
    }

    public void drag(int fromX, int toX, int y) {
        act("pointer", List.of(move(fromX, y), PRESS, move(toX, y), RELEASE));
    }

    public void wheel(int x, int y, int down) {
        act("wheel", List.of(Map.of("type", "scroll", "x", x, "y", y, "deltaX", 0, "deltaY", down)));
    }

    /** Saves what pages offer for download in this folder. */
    public void downloadTo(Path folder) {
        post(
                "/goog/cdp/execute",
                Map.of(
                        "cmd",
                        "Browser.setDownloadBehavior",
                        "params",
                        Map.of("behavior", "allow", "downloadPath", folder.toString())));
    }

    /** Keeps the window as a PNG in {@code target/screenshots}. */
    public void keepScreenshot(String name) throws IOException {
        awaitFrame();
        Files.write(
                Files.createDirectories(Path.of("target", "screenshots")).resolve(name + ".png"),
                Base64.getDecoder()
                        .decode(call("GET", session + "/screenshot", Map.of()).asText()));
    }

    /** The errors that the console showed since the last call, such as exceptions and blocked requests. */
    public List<String> errors() {
        return log("browser")
                .filter(entry -> entry.get("level").asText().equals("SEVERE"))
                .map(entry -> entry.get("message").asText())
                .toList();
    }

    /** The addresses that pages asked for since the last call. */
    public List<String> requests() {
        return log("performance")
                .map(entry -> parse(entry.get("message").asText()).get("message"))
                .filter(event -> event.get("method").asText().equals("Network.requestWillBeSent"))
                .map(event -> event.at("/params/request/url").asText())
                .toList();
    }

    @Override
    public void close() {
        try {
            call("DELETE", session, Map.of());
        } finally {
            stopDriver();
        }
    }

    private void stopDriver() {
        driver.descendants().forEach(ProcessHandle::destroy);
        driver.destroy();
    }

    private Stream<JsonNode> log(String type) {
        JsonNode entries = post("/se/log", Map.of("type", type));
        return IntStream.range(0, entries.size()).mapToObj(entries::get);
    }

    private String element(String selector) {
        return "/element/"
                + post("/element", Map.of("using", "css selector", "value", selector))
                        .elements()
                        .next()
                        .asText();
    }

    private static Map<String, Object> key(String type, String key) {
        return Map.of("type", type, "value", key);
    }

    private static Map<String, Object> move(int x, int y) {
        return Map.of("type", "pointerMove", "x", x, "y", y);
    }

    private void act(String device, List<Map<String, Object>> actions) {
        post("/actions", Map.of("actions", List.of(Map.of("type", device, "id", device, "actions", actions))));
    }

    private JsonNode post(String command, Map<String, Object> body) {
        return call("POST", session + command, body);
    }

    private JsonNode call(String method, String url, Map<String, Object> body) {
        try {
            HttpRequest.BodyPublisher content = method.equals("POST")
                    ? HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body))
                    : HttpRequest.BodyPublishers.noBody();
            HttpResponse<String> response = http.send(
                    HttpRequest.newBuilder(URI.create(url))
                            .timeout(PATIENCE)
                            .method(method, content)
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            JsonNode value = parse(response.body()).path("value");
            if (response.statusCode() != 200) {
                throw new AssertionError(body + ": " + value.path("message").asText());
            }
            return value;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
