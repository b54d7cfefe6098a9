package dev.busbench.cli.internal.station;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.station.internal.results.Backlog;
import dev.busbench.station.internal.results.Results;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import org.junit.jupiter.api.Test;

class DatabaseOptionsTest {
    private static String noted(Backlog backlog) {
        Results results = (Results) Proxy.newProxyInstance(
                Results.class.getClassLoader(), new Class<?>[] {Results.class}, (proxy, method, args) -> backlog);
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), false);
        DatabaseOptions.noteBacklog(results, terminal);
        terminal.flush();
        return err.toString();
    }

    @Test
    void recordsThatWaitAreCountedWithTheCause() {
        assertThat(noted(new Backlog(1, "no such host\nat length")))
                .contains("1 record waits for the server: no such host")
                .doesNotContain("at length");
        assertThat(noted(new Backlog(0, "no such host"))).isEmpty();
    }
}
