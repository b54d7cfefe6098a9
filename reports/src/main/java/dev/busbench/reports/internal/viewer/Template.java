package dev.busbench.reports.internal.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The page around the data. Its content security policy allows its own script and style, and nothing else. */
final class Template {
    private static final List<String> SCRIPTS = List.of(
            "capture.js", "view.js", "lanes.js", "waveform.js", "search.js", "console.js", "viewer.js", "controls.js");
    private static final String DATA = "{{data}}";
    private static final String PAGE = assemble();

    private Template() {}

    static void write(byte[] base64, OutputStream out) throws IOException {
        int place = PAGE.indexOf(DATA);
        out.write(PAGE.substring(0, place).getBytes(UTF_8));
        out.write(base64);
        out.write(PAGE.substring(place + DATA.length()).getBytes(UTF_8));
    }

    private static String assemble() {
        String style = resource("page.css");
        String script =
                SCRIPTS.stream().map(Template::resource).collect(Collectors.joining("\n", "'use strict';\n", ""));
        return resource("page.html")
                .replace("{{style-hash}}", hash(style))
                .replace("{{script-hash}}", hash(script))
                .replace("{{style}}", style)
                .replace("{{script}}", script);
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(name), name)) {
            // A browser hashes the text with plain line feeds, whatever the checkout made of them.
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return "sha256-" + Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
