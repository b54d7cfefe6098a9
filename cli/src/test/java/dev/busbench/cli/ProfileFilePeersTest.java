package dev.busbench.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.testing.NullModem;
import dev.busbench.testing.Programs;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.Trace;
import dev.busbench.trace.TraceRecorder;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The example profile files against programs that others wrote: pymodbus, and gpsd's decoder, lexer and UBX library. */
@Timeout(300)
class ProfileFilePeersTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final String GPS = "src/test/resources/gps/peer.py";
    private static final String MODBUS = "src/test/resources/modbus/ascii.py";
    private static final List<String> ON_A_PTY = List.of("--set=bits=8", "--set=parity=none");
    private static final int POSITION_SIZE = 36;

    @TempDir
    Path folder;

    private static Path example(String name) {
        return Path.of("../examples/profiles", name + ".yaml");
    }

    private static void requirePython(String module, String debianPackage) {
        Programs.requireThat(
                Files.exists(Path.of("/usr/lib/python3/dist-packages", module)), debianPackage + " is not installed");
    }

    private static void requirePymodbus() {
        requirePython("pymodbus", "python3-pymodbus");
        requirePython("serial_asyncio", "python3-serial-asyncio");
    }

    private static String gps(String command, Path path) throws Exception {
        requirePython("gps", "python3-gps");
        return Programs.run("env", PYTHON, GPS, command, path);
    }

    private static String gpsdecode(String option, Path file) throws Exception {
        return Programs.run("sh", "-c", "\"$0\" \"$1\" < \"$2\"", Programs.require("gpsdecode"), option, file);
    }

    /** Runs a profile's suites on a port, at whose other end is a script. */
    private Cli runAgainst(String script, String command, Path profile, List<String> options) throws Exception {
        try (NullModem cable = new NullModem(folder)) {
            Path errors = folder.resolve("errors.txt");
            Process peer = new ProcessBuilder(
                            PYTHON, script, command, cable.far().toString())
                    .redirectError(errors.toFile())
                    .start();
            try (BufferedReader out = peer.inputReader(UTF_8)) {
                assertThat(out.readLine()).as(Files.readString(errors)).isEqualTo("ready");
                return run(profile, cable, options);
            } finally {
                peer.destroyForcibly().onExit().join();
            }
        }
    }

    private Cli run(Path profile, NullModem cable, List<String> options) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                "run",
                                "--profile=" + profile,
                                "--port=" + cable.near(),
                                "--out=" + folder.resolve("out")),
                        options.stream())
                .toArray());
    }

    /** What a script prints when it talks to an example's emulated device. */
    private String emulateFor(String script, String command, String example, List<String> options) throws Exception {
        try (NullModem cable = new NullModem(folder);
                Child device = Child.start(
                        folder,
                        Stream.concat(
                                        Stream.of("emulate", "--profile=" + example(example), "--port=" + cable.far()),
                                        options.stream())
                                .toArray())) {
            device.awaitErr("ready");
            return Programs.run("env", PYTHON, script, command, cable.near());
        }
    }

    @Test
    void pymodbusPassesAsAnAsciiServer() throws Exception {
        requirePymodbus();
        Path profile = Files.writeString(folder.resolve("ascii.yaml"), Files.readString(example("modbus-ascii")) + """
                  keeps a value:
                    - {send: {write: {register: 0, value: 0xBEEF}}, expect: written}
                    - {send: {read: {first: 0, count: 2}}, expect: {registers: {data: [0xBE, 0xEF, 0x0A, 0xFF]}}}
                  refuses a register that it lacks:
                    - {send: {read: {first: 9, count: 1}}, expect: {read-refused: {code: 2}}}
                    - {send: {write: {register: 9}}, expect: {write-refused: {code: 2}}}
                """);
        List<String> options = Stream.concat(ON_A_PTY.stream(), Stream.of("--suite=acceptance"))
                .toList();
        assertThat(runAgainst(MODBUS, "server", profile, options).exits(0).out())
                .contains("PASS: 3 tests (3 pass)")
                .containsPattern("reply-checksum +pass +5");
    }

    @Test
    void pymodbusReadsAndWritesTheEmulatedAsciiServer() throws Exception {
        requirePymodbus();
        assertThat(emulateFor(MODBUS, "client", "modbus-ascii", ON_A_PTY))
                .contains("read [" + 0x1234 + "]", "written 7 " + 0xBEEF);
    }

    @Test
    void gpsdReadsTheEmulatedFix() throws Exception {
        requirePython("gps", "python3-gps");
        // The decoder reports nothing until it has seen the time change, so a fix from another time and place comes
        // first.
        String sentences = writtenNmea().get(1) + emulateFor(GPS, "listen", "gps-fix", List.of());
        Path heard = Files.writeString(folder.resolve("heard.nmea"), sentences);
        assertThat(gpsdecode("-j", heard)).contains("\"lat\":48.117300000", "\"lon\":11.516666667", "\"altMSL\":545.4");
    }

    @Test
    void gpsdAsksTheEmulatedUbxReceiver() throws Exception {
        requirePython("gps", "python3-gps");
        assertThat(emulateFor(GPS, "ask", "ubx", List.of()))
                .contains(
                        "swVersion ROM CORE 3.01",
                        "hwVersion 00080000",
                        "UBX-ACK-ACK",
                        "lon 115166667 lat 481173000 height 592300",
                        "hMSL 545400");
    }

    @Test
    void aTalkerThatIsOpenedWithinASentencePasses() throws Exception {
        requirePython("gps", "python3-gps");
        // The talker pauses within its sentences, and a busy machine may stretch that.
        Path profile = Files.writeString(
                folder.resolve("nmea.yaml"),
                Files.readString(example("nmea-0183")).replace("longest:", "timeout: 30s, longest:"));
        assertThat(runAgainst(GPS, "stream", profile, List.of()).exits(0).out())
                .containsPattern("message-checksum +pass");
    }

    @Test
    void aSilentTalkerFails() throws Exception {
        try (NullModem cable = new NullModem(folder)) {
            assertThat(run(example("nmea-0183"), cable, List.of()).exits(1).out())
                    .contains("fail: messages follow the rules");
        }
    }

    private Path writtenUbx() throws Exception {
        Path file = folder.resolve("written.ubx");
        gps("write", file);
        return file;
    }

    private List<String> writtenNmea() throws Exception {
        return gpsdecode("-n", writtenUbx())
                .lines()
                .filter(line -> line.startsWith("$"))
                .map(line -> line + "\r\n")
                .toList();
    }

    @Test
    void whatGpsdWritesIsReadWithItsValues() throws Exception {
        assertThat(labels("ubx", Files.readAllBytes(writtenUbx())))
                .containsPattern("position.*-70\\.50* °.*-33\\.250* °.*592\\.30* m.*545\\.40* m");
        assertThat(labels(
                        "gps-fix", String.join("", writtenNmea().subList(0, 4)).getBytes(ISO_8859_1)))
                .containsPattern("fix.*030400.00.*3315.*S.*7030.*W.*gps");
    }

    @Test
    void gpsdRefusesTheSameUbxFrames() throws Exception {
        byte[] frame = Arrays.copyOf(Files.readAllBytes(writtenUbx()), POSITION_SIZE);
        assertThat(disagreements("ubx", frame, frame.length)).isEmpty();
    }

    /** The lexer also takes a sentence with no checksum or a broken line end, so the damage stops short of the mark. */
    @Test
    void gpsdRefusesTheSameSentences() throws Exception {
        String fix = writtenNmea().get(1);
        assertThat(disagreements("nmea-0183", fix.getBytes(ISO_8859_1), fix.indexOf('*')))
                .isEmpty();
    }

    /** Of a frame and its copies with one of the first bytes lost or wrong in one bit, those that only one side takes. */
    private List<String> disagreements(String example, byte[] frame, int damaged) throws Exception {
        HexFormat hex = HexFormat.of();
        List<String> copies = new ArrayList<>(List.of(hex.formatHex(frame)));
        for (int i = 0; i < damaged; i++) {
            copies.add(hex.formatHex(frame, 0, i) + hex.formatHex(frame, i + 1, frame.length));
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                byte[] copy = frame.clone();
                copy[i] ^= (byte) (1 << bit);
                copies.add(hex.formatHex(copy));
            }
        }
        List<String> theirs = gps("judge", Files.write(folder.resolve("copies.txt"), copies))
                .lines()
                .toList();
        assertThat(theirs).hasSameSizeAs(copies).startsWith("good").contains("refused");
        Judge judge = judge(example);
        List<String> found = new ArrayList<>();
        for (int i = 0; i < copies.size(); i++) {
            Verdict ours = judge.judge(line(hex.parseHex(copies.get(0) + copies.get(i) + copies.get(0))))
                    .verdict();
            if (ours != (theirs.get(i).equals("good") ? Verdict.PASS : Verdict.FAIL)) {
                found.add(copies.get(i) + ": " + ours + ", but gpsd says " + theirs.get(i));
            }
        }
        return found;
    }

    private static Judge judge(String example) {
        Profile profile = Profiles.read(example(example));
        return Judge.of(profile)
                .settings(example.equals("ubx") ? profile.defaults().with(Map.of("only", "RX")) : profile.defaults());
    }

    private static String labels(String example, byte[] bytes) {
        List<String> labels = new ArrayList<>();
        Judgement judgement = judge(example).judge(line(bytes), label -> labels.add(label.text()));
        assertThat(judgement.with(Verdict.FAIL)).isEmpty();
        // A single fix cannot show its period.
        assertThat(judgement.with(Verdict.INCONCLUSIVE))
                .allSatisfy(result -> assertThat(result.rule().id()).isIn("every-second", "steady"));
        return String.join("\n", labels);
    }

    /** The bytes on RX at 9600 baud, between two pauses. */
    private static Trace line(byte[] bytes) {
        TraceRecorder recorder = new TraceRecorder(List.of(Channel.exact("RX")));
        recorder.change(0, 0, Level.HIGH);
        long time = 10_000_000;
        for (byte value : bytes) {
            for (int bit = 0; bit < 10; bit++) {
                recorder.change(time, 0, Level.of(((0x200 | Byte.toUnsignedInt(value) << 1) >> bit & 1) == 1));
                time += 104_167;
            }
        }
        return recorder.traceUntil(time + 200_000_000);
    }
}
