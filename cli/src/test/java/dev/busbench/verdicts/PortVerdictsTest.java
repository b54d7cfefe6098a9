package dev.busbench.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.bench.BenchSetup;
import dev.busbench.cli.Cli;
import dev.busbench.input.Settings;
import dev.busbench.junit.Suite;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.rule.Side;
import dev.busbench.run.internal.BenchListener;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.run.internal.PortChoice;
import dev.busbench.run.internal.Runner;
import dev.busbench.testing.NullModem;
import dev.busbench.trace.Nanos;
import dev.busbench.verdict.internal.Outcome;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Bad devices behind a pty, whose latency hides how late a reply is. */
@Timeout(300)
class PortVerdictsTest {
    @TempDir
    Path folder;

    /** Slaves on the far end of a cable, on a thread of this process. */
    private static final class Served implements AutoCloseable {
        final NullModem cable;
        private final Thread thread;

        Served(Path folder, Profile profile, Settings settings, Fault fault) throws Exception {
            cable = new NullModem(Files.createTempDirectory(folder, "cable"));
            CountDownLatch ready = new CountDownLatch(1);
            BenchSetup setup = new BenchSetup(profile, settings, Side.SLAVES, fault, 1);
            thread = new Thread(new FutureTask<>(
                    () -> BenchSource.find().serve(setup, cable.far().toString(), ready::countDown), true));
            thread.start();
            assertThat(ready.await(60, TimeUnit.SECONDS))
                    .as("the slaves listen")
                    .isTrue();
        }

        @Override
        public void close() throws InterruptedException {
            thread.interrupt();
            thread.join();
            cable.close();
        }
    }

    static List<Subject> subjects() {
        return List.of(Subject.PACKET, Subject.MODBUS, Subject.THERMO, Subject.BARE);
    }

    /** Whether the suites pass. They stop at the first test that fails, as no later one can undo that. */
    private boolean passes(Subject subject, Profile slaves, Fault fault) throws Exception {
        RunOptions options = subject.options(Suite.REGRESSION, Side.SLAVES, null, 1);
        try (Served served = new Served(folder, slaves, subject.settings(), fault)) {
            Runner runner = Runner.ofBundledSuites(BenchSource.find()
                    .onPort(
                            subject.profile(),
                            Side.SLAVES,
                            PortChoice.of(served.cable.near().toString())));
            RunRecord run = runner.listen(new BenchListener() {
                        @Override
                        public void testFinished(TestRecord test) {
                            if (test.verdict() == Outcome.FAIL) {
                                runner.abort();
                            }
                        }
                    })
                    .run(options);
            assertThat(run.tests()).noneMatch(test -> test.verdict() == Outcome.ERROR);
            return run.verdict() == Outcome.PASS;
        }
    }

    /** The runs do little but wait, so they all wait at once. */
    private static void nonePasses(Map<String, Callable<Boolean>> runs) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            Map<String, Future<Boolean>> results = new LinkedHashMap<>();
            runs.forEach((name, run) -> results.put(name, pool.submit(run)));
            assertThat(results)
                    .isNotEmpty()
                    .allSatisfy((name, passed) -> assertThat(passed)
                            .succeedsWithin(Duration.ofMinutes(4))
                            .as(name)
                            .isEqualTo(false));
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void healthySlavesPass() throws Exception {
        Subject patient = new Subject("modbus-rtu", Nanos.seconds(1), Map.of("reply-within", "1s", "parity", "none"));
        assertThat(passes(patient, patient.profile(), null)).isTrue();
    }

    @Test
    void misbehavingSlavesNeverPass() throws Exception {
        Map<String, Callable<Boolean>> runs = new LinkedHashMap<>();
        for (Subject subject : subjects()) {
            for (Misbehaviour how : Misbehaviour.values()) {
                runs.put(subject + " " + how, () -> passes(subject, subject.with(how), null));
            }
        }
        nonePasses(runs);
    }

    @Test
    void noFaultThatShowsInTheBytesOrTheirTimesPasses() throws Exception {
        Map<String, Callable<Boolean>> runs = new LinkedHashMap<>();
        for (Subject subject : subjects()) {
            subject.profile().faults().stream()
                    .filter(fault ->
                            fault.side() == Side.SLAVES && fault.needs().isEmpty())
                    .filter(fault ->
                            fault.trips().stream().anyMatch(rule -> !rule.needsRealEdges() && !rule.needsLiveBench()))
                    // With no register map, nothing is written to a real server.
                    .filter(fault -> !Set.of("server-wrong-echo", "server-answers-broadcast")
                            .contains(fault.name()))
                    .forEach(fault ->
                            runs.put(subject + " " + fault.name(), () -> passes(subject, subject.profile(), fault)));
        }
        nonePasses(runs);
    }

    @Test
    void aServerThatIsLateEverySecondTimeIsInconclusiveWithItsRealTimes() throws Exception {
        Profile slow = Misbehaviour.HALF_LATE.in(Subject.MODBUS.profile(), Nanos.millis(300));
        try (Served served = new Served(folder, slow, Subject.MODBUS.settings(), null)) {
            JsonNode record = Cli.run(
                            "run",
                            "--profile",
                            "modbus-rtu",
                            "--port",
                            served.cable.near(),
                            "--set",
                            "parity=none",
                            "--set",
                            "reply-within=200ms",
                            "--suite",
                            "timing",
                            "--format",
                            "json",
                            "--out",
                            folder.resolve("out"))
                    .exits(4)
                    .json();
            assertThat(record.at("/tests/0/timings"))
                    .filteredOn(timing -> timing.get("name").asText().equals("reply time"))
                    .singleElement()
                    .satisfies(timing -> assertThat(timing.get("max").asLong()).isGreaterThan(Nanos.millis(290)));
            assertThat(record.at("/tests/0/message").asText()).contains("of 10 replies are in doubt");
        }
    }

    /** A device that answers the moment it has a request, as a program on a pty does, but for the replies that are named. */
    private Cli answeredAtOnceBut(IntPredicate isLate, Object... more) throws Exception {
        Path own = Files.createTempDirectory(folder, "echo");
        Path profile = Files.writeString(own.resolve("probe.yaml"), """
                version: 1
                uart: {baud: 1200}
                requests: {ask: {sync: 0x3F, what: u8}}
                replies: {tell: {sync: 0x21, value: u16}}
                exchanges: {ask: tell}
                rules: {in-time: {reply-within: 250ms}}
                """);
        try (NullModem cable = new NullModem(own);
                InputStream in = new FileInputStream(cable.far().toFile());
                OutputStream out = new FileOutputStream(cable.far().toFile())) {
            new Thread(new FutureTask<>(() -> {
                        for (int reply = 1; in.read() >= 0 && in.read() >= 0; reply++) {
                            Thread.sleep(isLate.test(reply) ? 300 : 0);
                            out.write(new byte[] {0x21, 1, 2});
                        }
                        return true;
                    }))
                    .start();
            Cli run = Cli.run(Stream.concat(
                            Stream.of("run", "--profile", profile, "--port", cable.near(), "--out", own.resolve("out")),
                            Stream.of(more))
                    .toArray());
            cable.unplug();
            return run;
        }
    }

    @Test
    void aRunIsRepeatedToTellAStallFromADeviceThatIsLateNowAndThen() throws Exception {
        ExecutorService pool = Executors.newCachedThreadPool();
        Future<Cli> once = pool.submit(() -> answeredAtOnceBut(reply -> reply == 1));
        Future<Cli> stall = pool.submit(() -> answeredAtOnceBut(reply -> reply == 3 || reply == 4));
        Future<Cli> thirds = pool.submit(() -> answeredAtOnceBut(reply -> reply % 3 == 0));
        Future<Cli> stallAndOnce =
                pool.submit(() -> answeredAtOnceBut(reply -> reply == 3 || reply == 4 || reply == 9));
        pool.shutdown();
        assertThat(once.get().exits(0).out()).contains("1 reply in doubt").doesNotContain("repeated");
        assertThat(stall.get().exits(0).out()).contains("one of 2 for which the run was repeated");
        assertThat(thirds.get().exits(4).out()).contains("3 replies in doubt");
        assertThat(stallAndOnce.get().exits(4).out()).contains("2 of 6 replies are in doubt");
    }

    @Test
    void aSoakKeepsTheRoundsWhoseDoubtsAddUp() throws Exception {
        Cli soak = answeredAtOnceBut(reply -> reply == 2 || reply == 7, "--suite", "timing", "--repeat", "2")
                .exits(4);
        assertThat(soak.out()).contains("2 of 10 replies are in doubt; the first is in round 1 (--seed 1)");
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files)
                    .filteredOn(file -> file.toString().matches(".*/traces/.*round.*\\.vcd"))
                    .hasSize(2);
        }
    }

    @Test
    void aBoardIsNotAcceptedWithoutItsAcceptanceTestsUnlessTheBenchFileWaivesThem() throws Exception {
        try (Served served = new Served(folder, Subject.MODBUS.profile(), Subject.MODBUS.settings(), null)) {
            String bench =
                    "version: 1\nprofile: modbus-rtu\nparameters: {parity: none, reply-within: 1s}\nlines: {BUS: {port: a}}\nports: {a: {path: '"
                            + served.cable.near() + "'}}\n";
            Path own = UserTests.compile(folder, """
                    @BenchTest(profile = "modbus-rtu") class OwnTest {
                        @Test void reads(dev.busbench.profiles.modbus.ModbusClient client) {
                            client.read(1, dev.busbench.profiles.modbus.ModbusTable.HOLDING, 0, 1).orElseThrow();
                        }
                        @Test @DisplayName("prints <b>ready</b>") void prints(Console console) {}
                    }
                    """);
            assertThat(board(bench, 4, "--suite", "acceptance", "--set", "map=none"))
                    .contains("NOT ACCEPTED", "2 tests could not run", "no register map");
            assertThat(board(bench, 4, "--tests", own)).contains("NOT ACCEPTED", "1 test could not run");
            assertThat(board(bench, 0, "--suite", "protocol")).contains("1 suite not chosen: modbus-rtu acceptance");
            board(bench + "waive: {OwnTest: no}", 2, "--tests", own);
            assertThat(board(bench + "waive: [{prints: later}, x]", 0, "--tests", own))
                    .contains("is waived: later");
            assertThat(board(bench + "waive: [OtherTest]", 4, "--tests", own)).contains("NOT ACCEPTED");
            for (String name : List.of("Prints <b>ready</b>", "OwnTest#prints", "own.OwnTest")) {
                assertThat(board(bench + "waive: {'" + name + "': rev B has none}", 0, "--tests", own))
                        .contains(
                                "Acceptance certificate",
                                "1 test waived",
                                "&lt;b&gt;ready",
                                "is waived: rev B has none (the bench has no console)");
            }
        }
    }

    /** Tests a board, and returns its certificate. */
    private String board(String bench, int exit, Object... more) throws IOException {
        Path file = Files.writeString(folder.resolve("bench.yaml"), bench);
        Path db = folder.resolve("boards.db");
        Cli.run(Stream.concat(
                                Stream.of(
                                        "run",
                                        "--bench",
                                        file,
                                        "--serial",
                                        "A1",
                                        "--db",
                                        db,
                                        "--out",
                                        folder.resolve("boards")),
                                Stream.of(more))
                        .toArray())
                .exits(exit);
        Path page = folder.resolve("certificate.html");
        Files.deleteIfExists(page);
        Cli.run("records", "certificate", "A1", "--db", db, "--out", page);
        return Files.readString(page);
    }
}
