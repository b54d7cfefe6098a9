package dev.busbench.station.internal.operator;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import dev.busbench.input.InputException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where the station listens, and whom it lets in. */
public record AccessPolicy(
        String host, InetSocketAddress address, @Nullable String token) {
    private static final Pattern LISTEN = Pattern.compile("(\\[[\\p{XDigit}:.]+]|[\\w.-]+):(\\d{1,5})");
    private static final Pattern TOKEN = Pattern.compile("[\\w.~-]{16,200}");
    /** Only a name can be pointed at this machine by another site. */
    private static final Pattern NUMERIC_OR_LOCAL =
            Pattern.compile("localhost|\\d{1,3}(\\.\\d{1,3}){3}|\\[[\\p{XDigit}:.]+]");

    private static final int LAST_PORT = 65_535;

    /** Checks {@code --listen} and {@code --token}. Nothing listens yet. */
    public static AccessPolicy of(String listen, @Nullable String token) {
        Matcher parts = LISTEN.matcher(listen);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > LAST_PORT) {
            throw new InputException("--listen takes HOST:PORT, such as 127.0.0.1:8470, not '" + listen + "'");
        }
        if (token != null && !TOKEN.matcher(token).matches()) {
            throw new InputException("--token takes 16 to 200 letters, digits, '-', '_', '.' or '~'");
        }
        String host = parts.group(1).toLowerCase(Locale.ROOT);
        try {
            InetAddress address = InetAddress.getByName(host);
            if (token == null && !address.isLoopbackAddress()) {
                throw new InputException("other machines can reach " + host + ", so --listen needs a --token");
            }
            return new AccessPolicy(host, new InetSocketAddress(address, Integer.parseInt(parts.group(2))), token);
        } catch (UnknownHostException e) {
            throw new InputException("--listen: there is no host named " + host, e);
        }
    }

    /** The address to open in a browser on this machine. */
    String url(int port) {
        return "http://" + (address.getAddress().isAnyLocalAddress() ? "localhost" : host) + ":" + port + "/"
                + (token == null ? "" : "?token=" + token);
    }

    /** Refuses a request under a foreign name, from another site, or without the token. */
    void admit(HttpExchange exchange, @Nullable String tokenInUrl) {
        Headers headers = exchange.getRequestHeaders();
        String named = Objects.requireNonNullElse(headers.getFirst("Host"), "").toLowerCase(Locale.ROOT);
        String name = named.replaceFirst(":\\d+$", "");
        if (!name.equals(host) && !NUMERIC_OR_LOCAL.matcher(name).matches()) {
            throw new RefusedException(
                    RefusedException.FORBIDDEN, "Open the station by its IP address, or by the name in --listen.");
        }
        String origin = headers.getFirst("Origin");
        if ((origin != null && !origin.equalsIgnoreCase("http://" + named)) || isEmbeddedElsewhere(headers)) {
            throw new RefusedException(RefusedException.FORBIDDEN, "Requests from other sites are refused.");
        }
        if (token != null) {
            requireToken(exchange, token, tokenInUrl);
        }
    }

    /** A link from another site may be followed, since opening a page changes nothing. */
    private static boolean isEmbeddedElsewhere(Headers headers) {
        return String.valueOf(headers.getFirst("Sec-Fetch-Site")).endsWith("-site")
                && !"document".equals(headers.getFirst("Sec-Fetch-Dest"));
    }

    private static void requireToken(HttpExchange exchange, String token, @Nullable String inUrl) {
        // Cookies do not tell ports apart, and a machine may run two stations.
        String cookie = "busbench-" + exchange.getLocalAddress().getPort() + "=" + token;
        if (inUrl != null && same(inUrl, token)) {
            exchange.getResponseHeaders().add("Set-Cookie", cookie + "; Path=/; HttpOnly; SameSite=Lax");
        } else if (exchange.getRequestHeaders().getOrDefault("Cookie", List.of()).stream()
                .flatMap(line -> Arrays.stream(line.split(";")))
                .noneMatch(sent -> same(sent.strip(), cookie))) {
            throw new RefusedException(
                    RefusedException.NO_TOKEN, "Open the address that the station printed, with its token.");
        }
    }

    private static boolean same(String given, String secret) {
        return MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }
}
