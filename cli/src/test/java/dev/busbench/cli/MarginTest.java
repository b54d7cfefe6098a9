package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.junit.Suite;
import dev.busbench.margin.internal.Margin;
import dev.busbench.margin.internal.MarginSearch;
import dev.busbench.margin.internal.Point;
import dev.busbench.margin.internal.Range;
import dev.busbench.margin.internal.Sweep;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.rule.Side;
import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarginTest {
    @TempDir
    Path folder;

    @Test
    void thePicSlavesFastestClockAgreesWithItsInstructionCount() throws Exception {
        // Cycles of 1 us, counted in slave.asm, from the address's last falling edge to the first ACK bit on DIN.
        int poll = 11;
        int path = IntStream.of(9, 8, 14, 6, 20, 11, 4).sum();
        // The master samples that bit two edges later, plus the 2 us that it sets aside for a framing change.
        double ifSeenAtOnce = (path - 2) / 2.0;
        double ifJustMissed = (path + poll - 2) / 2.0;

        JsonNode found = PicImage.SLAVE
                .run(
                        folder,
                        "BUG=",
                        "margin",
                        "--sweep",
                        "edge",
                        "--from",
                        "30us",
                        "--to",
                        "46us",
                        "--steps",
                        2,
                        "--resolution",
                        "1us")
                .exits(0)
                .json();

        assertThat(found.at("/lower/fails").asDouble() / 1000).isBetween(ifSeenAtOnce, ifJustMissed);
        assertThat(found.at("/lower/passes").asDouble() / 1000).isBetween(ifJustMissed - 2, Math.ceil(ifJustMissed));
    }

    @Test
    void theByteGapMovesWhileTheEmulatedSlaveStaysAsSpecified() throws IOException {
        // The emulated slave is busy for half the specified 30 us.
        Cli run = margin("spi-ring", "byte-gap", "40us", "0", "--steps", 3, "--resolution", "1us", "--out", folder)
                .exits(0);

        assertThat(run.out())
                .contains("works down to 15 µs; fails at 14 µs; margin 15 µs", "no failure was seen beyond it");
        assertThat(folder.resolve("margin.json")).content().contains("\"format_version\" : 1", "reply-matches");
        assertThat(folder.resolve("margin.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("specified 30 µs", "14 µs: fail");
    }

    @Test
    void aSlaveThatFailsAsSpecifiedExitsWithOneAndANegativeMargin() throws IOException {
        // This one is busy for the gap and two clock periods of 4 us.
        JsonNode found = margin(
                        "spi-ring",
                        "byte-gap",
                        "30us",
                        "46us",
                        "--steps",
                        2,
                        "--resolution",
                        "2us",
                        "--fault",
                        "slow-command",
                        "--format",
                        "json")
                .exits(1)
                .json();

        assertThat(found.at("/lower/margin").asDouble()).isEqualTo(-8000);
    }

    @Test
    void baudErrorIsLimitedByHalfABitInACharacter() throws IOException {
        // The stop bit is sampled 10.5 bits in, which allows 4.8 %; the rule's own tolerance is 2 %.
        JsonNode found = margin(
                        "rs485-greenhouse",
                        "baud-error",
                        "-6%",
                        "6%",
                        "--steps",
                        2,
                        "--resolution",
                        "1%",
                        "--format",
                        "json")
                .exits(0)
                .json();

        assertThat(found.at("/lower/passes").asDouble()).isEqualTo(-4);
        assertThat(found.at("/upper/fails").asDouble()).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({
        // The emulated slaves read the framing lines 20 us or more after the first of them moves.
        "pic-motor-bus, slaves, acceptance, framing-skew, 10us, 60us",
        // Changed with the clock's edge, the data is still in time for an emulated slave.
        "pic-motor-bus, slaves, timing, data-delay, 200us, ",
        "pic-motor-bus, master, protocol, reply-jitter, 50us, 2ms",
        "asic-io-bus, master, protocol, reply-jitter, 3ms, 50ms",
        "rs485-greenhouse, master, protocol, reply-jitter, 40ms, 500ms"
    })
    void whatTheHarnessLeavesOutByDefaultIsSweptFromZero(
            String profile, String dut, String suite, String parameter, String borne, String tooMuch)
            throws IOException {
        assertThat(sweptFromZero(profile, dut, suite, parameter, borne).findValuesAsText("verdict"))
                .containsOnly("pass")
                .hasSize(3);
        if (tooMuch != null) {
            assertThat(sweptFromZero(profile, dut, suite, parameter, tooMuch)
                            .at("/points/1/verdict")
                            .asText())
                    .isIn("fail", "inconclusive");
        }
    }

    private static JsonNode sweptFromZero(String profile, String dut, String suite, String parameter, String end)
            throws IOException {
        return margin(
                        profile,
                        parameter,
                        "0",
                        end,
                        "--dut",
                        dut,
                        "--suite",
                        suite,
                        "--steps=2",
                        "--resolution=1s",
                        "--format=json")
                .exits(0)
                .json();
    }

    @Test
    void anInconclusivePointIsNoFailure() {
        Margin found = search(
                value -> value >= 100_000 ? Outcome.PASS : value >= 50_000 ? Outcome.INCONCLUSIVE : Outcome.FAIL);

        assertThat(found.verdict()).isEqualTo(Outcome.PASS);
        assertThat(found.lower()).isEqualTo(new Margin.Limit(100_000, 40_000.0, 100_000));
    }

    @Test
    void aBenchErrorEndsTheSearchWithNoLimits() {
        Margin found = search(value -> value >= 100_000 ? Outcome.PASS : Outcome.ERROR);

        assertThat(found.verdict()).isEqualTo(Outcome.ERROR);
        assertThat(found.lower()).isNull();
        assertThat(found.points())
                .filteredOn(point -> point.verdict() == Outcome.ERROR)
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "pic-motor-bus, egde, 1us, 2us, edge",
        "pic-motor-bus, baud-error, -1%, 1%, baud-error",
        "pic-motor-bus, crc8, 0, 1, not a number",
        "pic-motor-bus, edge, 0, 2us, above zero",
        "pic-motor-bus, edge, 10, 20, with its unit",
        "pic-motor-bus, edge, 1ms, 1000us, the same value",
        "pic-motor-bus, reply-jitter, 0, 1us, needs --dut master",
        "uart-packet-net, baud, 9600, 19200, sweep baud-error",
        "uart-packet-net, baud-error, -90%, 1%, from -25% to 25%"
    })
    void aSweepThatMakesNoSenseIsRefused(String profile, String parameter, String from, String to, String message) {
        assertThat(margin(profile, parameter, from, to).exits(2).err()).contains(message);
    }

    private static Margin search(DoubleFunction<Outcome> device) {
        Profile profile = Profiles.named("pic-motor-bus");
        Sweep sweep = Sweep.of(profile, profile.defaults(), Side.SLAVES, "edge");
        RunOptions options = RunOptions.of(List.of(profile), Suite.PROTOCOL, Side.SLAVES, null, Map.of(), 1);
        return new MarginSearch(
                        sweep,
                        Range.of(sweep, "40us", "200us", 5, null),
                        value -> new Point(value, device.apply(value), List.of(), ""))
                .run(options, "scripted");
    }

    private static Cli margin(String profile, String parameter, String from, String to, Object... more) {
        Stream<Object> sweep =
                Stream.of("margin", "--profile", profile, "--sweep", parameter, "--from", from, "--to", to);
        return Cli.run(Stream.concat(sweep, Arrays.stream(more)).toArray());
    }
}
