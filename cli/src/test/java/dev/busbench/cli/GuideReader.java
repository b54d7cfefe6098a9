package dev.busbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Follows a page of {@code docs/guides} word for word, in one bash, after the set-up in that folder's README.
 *
 * <ul>
 *   <li>Each line of an {@code sh} block is run, and must exit with 0 or as its {@code # exits N} says. A line that
 *       installs packages is not run: see {@link #missingPackages}.
 *   <li>A {@code text} block must be in what the last {@code sh} block printed, or soon prints from the background.
 *       Spacing is free, and {@code ...} stands for any text.
 *   <li>Any other block is a file, and must follow "Save this as `NAME`:".
 *   <li>A table row of a fixture's number, a serial number and a verdict is a scan at the station that was just started.
 * </ul>
 *
 * <p>It uses the JDK alone, because {@code .ci/release} runs it as a source file.
 */
final class GuideReader implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String INSTALL = "sudo apt install ";
    private static final Pattern STEP = Pattern.compile(
            "(?:Save this as `([^`]+)`:\\s+)?^```(\\w*)\\n(.*?)^```$|^\\| (\\d) \\| `([^`]+)` \\| ([A-Z]+) \\|$",
            Pattern.DOTALL | Pattern.MULTILINE);

    private final Path home;
    private final Path folder;
    private final Process shell;
    private final Writer keyboard;
    private final BufferedReader answers;
    private Path log;
    private boolean inBackground;

    /** {@code home} is a clone or an unpacked archive. All that is written goes into {@code folder}. */
    GuideReader(Path home, Path folder) throws IOException {
        this.home = home;
        this.folder = folder;
        ProcessBuilder bash = new ProcessBuilder("bash").directory(home.toFile());
        bash.environment().put("TMPDIR", folder.toString());
        bash.environment().put("LC_ALL", "C.UTF-8");
        log = folder.resolve("shell.log");
        shell = bash.redirectError(log.toFile()).start();
        keyboard = shell.outputWriter(UTF_8);
        answers = shell.inputReader(UTF_8);
    }

    /** Follows every guide of the clone or archive that is named, in new folders under {@code TMPDIR}. */
    public static void main(String[] args) throws Exception {
        Path home = Path.of(args[0]);
        Path temporary = Path.of(System.getenv().getOrDefault("TMPDIR", "/tmp"));
        for (Path guide : guides(home)) {
            List<String> missing = missingPackages(guide);
            check(missing.isEmpty(), guide + " needs " + missing);
            try (GuideReader reader = new GuideReader(home, Files.createTempDirectory(temporary, "guide"))) {
                reader.follow(Files.readString(guide));
            }
            System.out.println("followed " + guide.getFileName());
        }
    }

    static List<Path> guides(Path home) throws IOException {
        try (Stream<Path> pages = Files.list(home.resolve("docs/guides"))) {
            return pages.filter(page -> !page.endsWith("README.md")).sorted().toList();
        }
    }

    /** The Debian packages that the guide installs and this machine lacks. */
    static List<String> missingPackages(Path guide) throws IOException {
        return Files.readAllLines(guide).stream()
                .filter(line -> line.startsWith(INSTALL))
                .flatMap(line -> Stream.of(line.substring(INSTALL.length()).split(" ")))
                .filter(name -> !isInstalled(name))
                .toList();
    }

    private static boolean isInstalled(String name) {
        try {
            Process query = new ProcessBuilder("dpkg-query", "-W", "-f", "${Status}", name).start();
            return new String(query.getInputStream().readAllBytes(), UTF_8).contains("ok installed");
        } catch (IOException noDpkg) {
            return false;
        }
    }

    void follow(String guide) throws Exception {
        List<MatchResult> setUp = steps(Files.readString(home.resolve("docs/guides/README.md")));
        check(setUp.size() == 3, "the set-up is a block for a clone, one for the archive, and one for both");
        take(setUp.get(Files.exists(home.resolve("bin/busbench")) ? 1 : 0));
        take(setUp.get(2));
        for (MatchResult step : steps(guide)) {
            take(step);
        }
    }

    private static List<MatchResult> steps(String page) {
        return STEP.matcher(page).results().toList();
    }

    private void take(MatchResult step) throws Exception {
        if (step.group(4) != null) {
            scan(Integer.parseInt(step.group(4)), step.group(5), step.group(6));
        } else if (step.group(1) != null) {
            Files.writeString(Path.of(ask("pwd"), step.group(1)), step.group(3));
        } else if (step.group(2).equals("sh")) {
            log = Files.createTempFile(folder, "block", ".log");
            for (String command : step.group(3).lines().toList()) {
                run(command);
            }
        } else {
            check(step.group(2).equals("text"), "this block is no command, output or named file:\n" + step.group());
            expect(step.group(3));
        }
    }

    private void run(String command) throws Exception {
        if (command.startsWith(INSTALL)) {
            return;
        }
        String[] parts = command.split("\\s+# exits ", -1);
        String expected = parts.length > 1 ? parts[1] : "0";
        inBackground = command.endsWith("&");
        String code = ask("{ %s\n} </dev/null >>'%s' 2>&1; echo $?".formatted(command, log));
        check(code.equals(expected), "%s\nexited with %s, not %s:\n%s".formatted(command, code, expected, printed()));
    }

    private String ask(String command) throws Exception {
        keyboard.write(command + "\n");
        keyboard.flush();
        await(() -> answers.ready() || !shell.isAlive());
        check(answers.ready(), command + "\nhung, or ended the shell:\n" + printed());
        return answers.readLine();
    }

    private void expect(String shown) throws Exception {
        Pattern pattern = Pattern.compile(Stream.of(squeezed(shown).split("\\.\\.\\.", -1))
                .map(part -> Pattern.quote(part.strip()))
                .collect(Collectors.joining(".*")));
        Callable<Boolean> isThere = () -> pattern.matcher(squeezed(printed())).find();
        check(
                inBackground ? await(isThere) : isThere.call(),
                "the guide shows:\n" + shown + "but the commands printed:\n" + printed());
    }

    /** Sends what the operator's page sends for a scan, and reads the state that the page draws. */
    private void scan(int fixture, String serial, String verdict) throws Exception {
        Matcher address = Pattern.compile("http://127\\.0\\.0\\.1:\\d+").matcher(printed());
        check(address.find(), "no station has printed its address:\n" + printed());
        HttpClient client = HttpClient.newHttpClient();
        HttpResponse<String> started = client.send(
                HttpRequest.newBuilder(URI.create(address.group() + "/api/start"))
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(
                                "{\"fixture\":%d,\"text\":\"%s\"}".formatted(fixture - 1, serial)))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        check(started.statusCode() == 200, serial + " was refused: " + started.body());
        HttpRequest request = HttpRequest.newBuilder(URI.create(address.group() + "/api/state"))
                .build();
        Callable<String> state =
                () -> client.send(request, HttpResponse.BodyHandlers.ofString()).body();
        Pattern ended =
                Pattern.compile("\"serial\":\"" + Pattern.quote(serial) + "\",\"state\":\"([^\"]+)\",\"busy\":false");
        await(() -> ended.matcher(state.call()).find());
        String last = state.call();
        Matcher shown = ended.matcher(last);
        check(shown.find() && shown.group(1).equalsIgnoreCase(verdict), serial + " is not " + verdict + ": " + last);
    }

    private String printed() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    private static String squeezed(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    private static boolean await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            Thread.sleep(25);
        }
        return true;
    }

    private static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    @Override
    public void close() {
        shell.descendants().forEach(ProcessHandle::destroyForcibly);
        shell.destroyForcibly().onExit().join();
    }
}
