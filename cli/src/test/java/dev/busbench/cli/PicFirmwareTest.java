package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.format.Captures;
import dev.busbench.trace.Edge;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.Trace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicFirmwareTest {
    /** Keeps the suite from waiting out the long run, which only the healthy slave has to pass. */
    private static final String BRIEF = "time-long=1s";

    @TempDir
    Path folder;

    @Test
    void theHealthySlavePassesEverySuite() throws Exception {
        JsonNode record =
                PicImage.SLAVE.run(folder, "ADDRESS=0x99", "run").exits(0).json();

        assertThat(record.at("/parameters/pic-motor-bus/slaves").asText()).isEqualTo("0x99");
        assertThat(record.get("rules"))
                .allMatch(rule -> rule.get("verdict").asText().equals("pass"));
    }

    @Test
    void theHealthyMasterPassesEverySuite() throws Exception {
        PicImage.MASTER.run(folder, "BUG=", "run").exits(0);
    }

    /** Each violation lies a known time after an edge that shows the bug: the nth of a line, counted from 1. */
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource({
        // The ACK byte starts with the ninth clock pulse.
        "SLAVE, wrong-ack, ack-when-called, ACKs its command, CLK, RISING, 9, 0",
        // The scan reaches 0x91 after 0x11, whose ACK has pulled DIN low twice.
        "SLAVE, ignores-address-bit, silent-unless-called, a scan, DIN, FALLING, 3, 0",
        "SLAVE, ignores-framing, slave-follows-framing, wrong framing, DIN, FALLING, 1, 0",
        // A call of 16 pulses, an abort after 4, and the next address.
        "SLAVE, stale-bit-count, all-slaves-listen, aborted call, CLK, RISING, 29, 0",
        // The fourth call is cut short in its ACK; DIN may stay low for 100 us.
        "SLAVE, holds-din, ack-only, aborted call, IO1, RISING, 4, 100",
        "MASTER, fast-clock, clock-period, healthy slaves, CLK, FALLING, 1, 0",
        "MASTER, false-alarm, no-false-alarm, healthy slaves, MA_E, FALLING, 1, 0",
        // The alarm is due 1 ms after the ACK byte.
        "MASTER, late-alarm, alarm-on-missing-ack, missing ACK, CLK, FALLING, 16, 1000",
        // The framing lines first rise as the master comes out of reset.
        "MASTER, any-ack, alarm-on-missing-ack, wrong ACK, IO1, RISING, 2, 0",
        "MASTER, drops-byte, framing-order, healthy slaves, IO2, RISING, 3, 0",
        // The third call's speed byte, after two calls of 40 pulses.
        "MASTER, bad-speed, valid-command, healthy slaves, CLK, RISING, 97, 0"
    })
    void aBusBugFailsItsRuleAtTheRightInstant(
            PicImage image, String bug, String rule, String test, String line, Edge edge, int nth, int microsLater)
            throws Exception {
        JsonNode record = image.run(folder, "BUG=" + bug, "run", "--suite", "protocol")
                .exits(1)
                .json();

        JsonNode failed = find(record.get("tests"), "name", test);
        Trace trace = Trace.of(
                Captures.open(folder.resolve("out").resolve(failed.get("trace").asText())));
        assertThat(find(failed.get("rules"), "id", rule)
                        .at("/violations/0/at_ns")
                        .asLong())
                .isEqualTo(trace.signal(line).edges(edge)[nth - 1] + Nanos.micros(microsLater));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "inverted-duty, PWM duty, fast duty",
        "short-run, run time, short run time",
        "ignores-sensor, position sensor, 11"
    })
    void aMotorBugFailsItsTest(String bug, String test, String complaint) throws Exception {
        JsonNode record = PicImage.SLAVE
                .run(folder, "BUG=" + bug, "run", "--suite", "acceptance", "--set", BRIEF)
                .exits(1)
                .json();

        JsonNode failed = find(record.get("tests"), "name", test);
        assertThat(failed.get("verdict").asText()).isEqualTo("fail");
        assertThat(failed.get("message").asText()).contains(complaint);
    }

    @Test
    void aSlowerAckPassesTheRulesButNotItsBaseline() throws Exception {
        Path baseline = folder.resolve("baseline.json");
        PicImage.SLAVE
                .run(folder, "BUG=", "run", "--suite", "timing", "--save-baseline", baseline)
                .exits(0);

        JsonNode record = PicImage.SLAVE
                .run(folder, "BUG=slow-reply", "run", "--suite", "timing", "--baseline", baseline)
                .exits(1)
                .json();

        JsonNode figure = find(record.at("/comparison/figures"), "verdict", "fail");
        assertThat(figure.get("name").asText()).isEqualTo("least delay of an ACK bit");
        assertThat(figure.get("now").asLong() - figure.get("before").asLong()).isEqualTo(Nanos.micros(4));
        assertThat(record.get("rules"))
                .noneMatch(rule -> rule.get("verdict").asText().equals("fail"));
    }

    private static JsonNode find(JsonNode list, String field, String part) {
        for (JsonNode item : list) {
            if (item.get(field).asText().contains(part)) {
                return item;
            }
        }
        throw new AssertionError("no " + field + " has '" + part + "' in " + list);
    }
}
