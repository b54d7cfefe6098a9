package dev.busbench.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.run.internal.Asker;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

class KeyboardTest {
    private static final Asker.Question GREEN = new Asker.Question("Is the LED green?", true);

    private final StringWriter shown = new StringWriter();

    /** Only the first part of a sequence is available at once, as what was typed ahead is. */
    private Keyboard keyboard(String typedAhead, String typedLater) {
        return new Keyboard(
                new Terminal(new PrintWriter(shown), new PrintWriter(shown), true),
                new SequenceInputStream(
                        new ByteArrayInputStream(typedAhead.getBytes(StandardCharsets.UTF_8)),
                        new ByteArrayInputStream(typedLater.getBytes(StandardCharsets.UTF_8))));
    }

    @Test
    void takesOnlyAYesOrNoThatWasTypedAfterTheQuestion() throws InterruptedException {
        assertThat(keyboard("y\n", "\nyellow\n N \n").ask(GREEN)).isEqualTo(Asker.NO);
        assertThat(shown.toString()).contains("Is the LED green? [y/n]");
        assertThat(keyboard("", "Yes\n").ask(GREEN)).isEqualTo(Asker.YES);
        assertThat(keyboard("", "rev C\n").ask(new Asker.Question("Label?", false)))
                .isEqualTo("rev C");
    }

    @Test
    void theEndOfTheInputSkipsTheTest() {
        assertThatThrownBy(() -> keyboard("", "").ask(GREEN)).isInstanceOf(TestAbortedException.class);
    }
}
