package dev.busbench.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.decode.UartFormat;
import dev.busbench.format.Captures;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.TraceRecorder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DetectTest {
    private static final String TEXT = "The quick brown fox jumps";

    @TempDir
    Path folder;

    /** A line that sends the text at this rate; at 0 it is a free-running clock. */
    private record Sender(String name, double baud, String text) {
        Sender(String name, double baud) {
            this(name, baud, TEXT);
        }
    }

    private record Change(long time, int channel, Level level) {}

    private Path capture(Sender... senders) {
        List<Change> changes = new ArrayList<>();
        for (int channel = 0; channel < senders.length; channel++) {
            double baud = senders[channel].baud();
            UartFormat format = UartFormat.of(baud == 0 ? 7000 : baud, 8);
            changes.add(new Change(0, channel, Level.HIGH));
            int bit = 20;
            for (byte value : senders[channel].text().getBytes(US_ASCII)) {
                for (int index = 0; index < 10; index++) {
                    changes.add(new Change(
                            format.offset(bit++), channel, Level.of(format.isHigh(baud == 0 ? 'U' : value, index))));
                }
            }
        }
        TraceRecorder recorder = new TraceRecorder(
                Stream.of(senders).map(sender -> Channel.exact(sender.name())).toList());
        changes.sort(Comparator.comparingLong(Change::time));
        changes.forEach(change -> recorder.change(change.time(), change.channel(), change.level()));
        Path file = folder.resolve("my capture.csv");
        Captures.write(recorder.traceUntil(Nanos.millis(100)), file, note -> {});
        return file;
    }

    @Test
    void infoGivesOptionsThatDecodeTakes() throws IOException {
        Path file = capture(new Sender("Bob's $pin", 9600), new Sender("D1", 0));

        JsonNode json =
                Cli.run("info", file, "--detect", "--format", "json").exits(0).json();

        assertThat(json.get("buses")).hasToString("""
                [{"decoder":"uart","map":{"rx":"Bob's $pin"},"set":{"baud":9600},"notes":[]}]""");
        assertThat(json.get("doubts")).isEmpty();
        assertThat(json.get("unexplained")).hasToString("[\"D1\"]");
        assertThat(Cli.run("info", file, "--detect").exits(0).out())
                .contains("--decoder uart --map 'rx=Bob'\\''s $pin' --set baud=9600", "no known bus on D1");
        assertThat(Cli.run("info", file, "--format", "json").json().has("buses"))
                .isFalse();
    }

    @Test
    void decodeSaysWhatItChoseAndTheUsersSettingsWin() {
        Path file = capture(new Sender("D0", 9600));

        Cli detected = Cli.run("decode", file).exits(0);

        assertThat(detected.err()).contains("detected --decoder uart --map rx=D0 --set baud=9600");
        assertThat(detected.out())
                .isEqualTo(Cli.run("decode", file, "--decoder", "uart", "--map", "rx=D0", "--set", "baud=9600")
                        .out())
                .isNotEmpty();
        assertThat(Cli.run("decode", file, "--set", "BAUD=4800", "--map", "tx=d0")
                        .exits(0)
                        .err())
                .contains("--map tx=D0 --set baud=4800\n");
    }

    @Test
    void checkJudgesTheRateAgainstTheUsualOneThatIsNear() throws IOException {
        Cli good = Cli.run("check", capture(new Sender("D0", 9600), new Sender("TX", 0)))
                .exits(0);
        Cli fast = Cli.run("check", capture(new Sender("D0", 9860)), "--format", "json")
                .exits(1);

        assertThat(good.err()).contains("detected --profile uart --map rx=D0 --map tx= --set baud=9600");
        assertThat(fast.json().at("/parameters/uart/baud").asText()).isEqualTo("9600");
    }

    @Test
    void checkLeavesAnUnusualRateToTheProfileUnlessTheUserGivesOne() {
        Path file = capture(new Sender("D0", 45_000));

        assertThat(Cli.run("check", file).err()).contains("--set baud=auto", "near no usual rate");
        assertThat(Cli.run("check", file, "--set", "baud=45000").exits(0).err()).doesNotContain("auto");
    }

    @Test
    void severalBusesAreListedAndRefusedUntilTheMapChoosesOne() {
        Path file = capture(new Sender("D0", 9600), new Sender("D1", 57_600));

        Cli refused = Cli.run("decode", file, "--format", "csv").exits(2);

        assertThat(refused.out()).isEmpty();
        assertThat(refused.err())
                .contains("holds 2 buses")
                .contains("busbench decode '" + file + "' --format csv --decoder uart --map rx=D1 --set baud=57600");
        assertThat(Cli.run("check", file, "--set", "rate-error=1%").exits(2).err())
                .contains(
                        "--profile uart --map rx=D0",
                        "--profile uart --map rx=D1",
                        "where they belong: --set rate-error=1%");
        assertThat(Cli.run("decode", file, "--map", "rx=D1").exits(0).err())
                .contains(
                        "detected --decoder uart --map rx=D1 --set baud=57600",
                        "left out by --map: --decoder uart --map rx=D0");
        assertThat(Cli.run("view", file, "--out", folder.resolve("page.html"))
                        .exits(0)
                        .err())
                .contains("rx=D0", "rx=D1");
    }

    @Test
    void withNoBusOnlyViewGoesOn() {
        Path file = capture(new Sender("D0", 0));

        assertThat(Cli.run("decode", file).exits(2).err())
                .contains("name a decoder with --decoder", "no known bus on D0");
        assertThat(Cli.run("check", file).exits(2).err()).contains("name a profile with --profile");
        Cli.run("view", file, "--out", folder.resolve("page.html")).exits(0);
        assertThat(folder.resolve("page.html")).isNotEmptyFile();
    }

    @Test
    void aDoubtBesideASureBusIsListedApartAndStopsACheck() throws IOException {
        Path file = capture(new Sender("D0", 9600, TEXT), new Sender("D1", 45_000, "Hi!"));

        JsonNode json =
                Cli.run("info", file, "--detect", "--format", "json").exits(0).json();

        assertThat(json.get("buses")).hasSize(1);
        assertThat(json.at("/doubts/0/candidates/0/set/baud").asInt()).isBetween(44_990, 45_010);
        assertThat(Cli.run("check", file).exits(2).err())
                .contains("unsure about D1", "--profile uart --map rx=D1 --set baud=auto");
        assertThat(Cli.run("decode", file, "--map", "rx=D0").exits(0).err()).contains("unsure about D1");
        Cli.run("decode", file, "--map", "rx=D1").exits(2);
    }

    @Test
    void aChannelThatOnlyHasARolesNameIsLeftOut() {
        Path file = capture(new Sender("D0", 9600), new Sender("TX", 0));

        Cli decoded = Cli.run("decode", file).exits(0);

        assertThat(decoded.err()).contains("--map rx=D0 --map tx= ");
        assertThat(decoded.out()).doesNotContain("tx");
    }

    @Test
    void linesThatAreNotFoundByNameAreSuggested() {
        Path file = capture(new Sender("D0", 0), new Sender("D1", 9600));

        assertThat(Cli.run("decode", file, "--decoder", "uart").exits(2).err())
                .contains("no channel for rx", "detected uart: --map rx=D1 --set baud=9600");
        assertThat(Cli.run("check", file, "--profile", "uart").exits(2).err()).contains("detected uart: --map rx=D1");
    }

    @Test
    void aFileThatExtendsAStandardBusGetsTheMapButKeepsItsSettings() throws IOException {
        Path profile = Files.writeString(folder.resolve("mine.yaml"), "version: 1\nextends: uart\n");

        assertThat(Cli.run("check", capture(new Sender("D0", 9600)), "--profile", profile)
                        .exits(2)
                        .err())
                .contains("detected uart: --map rx=D0")
                .doesNotContain("--set");
    }
}
