package dev.busbench.cli.kernel;

import dev.busbench.bench.Bench;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.bench.SelfCheck;
import dev.busbench.fixtures.internal.gpio.GpioLoopback;
import dev.busbench.fixtures.internal.physical.Diagnosis;
import dev.busbench.fixtures.internal.physical.LoopbackResult;
import dev.busbench.input.Settings;
import dev.busbench.profile.Profile;
import dev.busbench.profiles.motor.Direction;
import dev.busbench.profiles.motor.MotorBus;
import dev.busbench.profiles.motor.MotorBusRules;
import dev.busbench.profiles.motor.MotorCommand;
import dev.busbench.profiles.motor.MotorSlaves;
import dev.busbench.profiles.motor.RunTime;
import dev.busbench.profiles.motor.Speed;
import dev.busbench.rule.Judge;
import dev.busbench.rule.Judgement;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.rule.Violation;
import dev.busbench.run.internal.BenchSource;
import dev.busbench.timing.Verdict;
import dev.busbench.trace.Nanos;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What {@code kernel-test/run} runs in its guest. The one argument is the sysfs folder of a gpio-sim chip. */
public final class KernelCheck {
    private static final int FITTED = 0x11;
    private static final int ABSENT = 0x22;

    private static final Map<String, String> HURRIED =
            Map.of("edge", "30ms", "framing-settle", "10ms", "pwm-period", "20ms", "watch", "5s");

    private final SimChip chip;
    private final boolean rehearsal;
    private int failures;

    private KernelCheck(SimChip chip, boolean rehearsal) {
        this.rehearsal = rehearsal;
        this.chip = chip;
    }

    /** Exits with 0 if every check held. */
    public static void main(String[] args) throws IOException, InterruptedException {
        SimChip chip = new SimChip(Path.of(args[0]));
        // On an emulated CPU, code that runs for the first time stalls for longer than a clock pulse.
        System.out.println("Warming up");
        KernelCheck warmUp = new KernelCheck(chip, true);
        warmUp.harnessAsMaster();
        warmUp.harnessAsSlave();
        KernelCheck check = new KernelCheck(chip, false);
        check.harnessAsMaster();
        check.harnessAsSlave();
        check.loopback();
        System.exit(check.failures == 0 ? 0 : 1);
    }

    /** Collects garbage now, because a collection in a transaction would stop the board as well. */
    private void prepare() {
        chip.rest();
        System.gc();
    }

    private void harnessAsMaster() {
        say("The harness is the master");
        prepare();
        try (BenchProvider benches = BenchSource.find().load(Path.of("slaves.yaml"));
                Bench bench = benches.open(setupOf(benches))) {
            BenchSetup setup = setupOf(benches);
            MotorBus bus = (MotorBus) setup.profile().counterpart(setup.dut(), bench, setup.settings());
            bench.powerUp();
            MotorCommand sent = new MotorCommand(FITTED, Speed.FAST, Direction.FORWARD, RunTime.SHORT);
            SimBoard board = new SimBoard(chip, setup);
            try (board) {
                expect("the slave ACKs", bus.command(FITTED, sent.speed(), sent.direction(), sent.time()), true);
                expect("MA_E is high", chip.isHigh("MA_E"), true);
                expect("an absent one ACKs", bus.command(ABSENT, sent.speed(), sent.direction(), sent.time()), false);
                expect("MA_E is high", chip.isHigh("MA_E"), false);
            }
            expect("the slave received", ((MotorSlaves) board.model()).commands(), List.of(sent));
            expectCommandAndAlarm(judge(bench, setup));
            expectOnTime(bench);
        }
    }

    private void expectOnTime(Bench bench) {
        SelfCheck harness = bench.selfCheck();
        harness.timings().forEach(row -> say("       " + row.name() + ": at most " + Nanos.format(row.max())));
        expect("the harness's lapse", harness.lapse().map(Violation::message).orElse("none"), "none");
    }

    private void harnessAsSlave() throws IOException, InterruptedException {
        say("The harness is the slave");
        prepare();
        try (BenchProvider benches = BenchSource.find().load(Path.of("master.yaml"));
                Bench bench = benches.open(setupOf(benches))) {
            BenchSetup setup = setupOf(benches);
            MotorSlaves slaves = (MotorSlaves) setup.profile().counterpart(setup.dut(), bench, setup.settings());
            bench.powerUp();
            SimBoard board = new SimBoard(chip, setup);
            try (board) {
                expect("the master ends a call", slaves.awaitCalls(1), true);
                slaves.stopAnswering();
                expect("the master ends an unanswered call", slaves.awaitCalls(1), true);
                bench.clock().sleep(Nanos.seconds(1));
            }
            expect("commands received", slaves.commands().size(), 1);
            expectCommandAndAlarm(judge(bench, setup));
            expectOnTime(bench);
            if (!rehearsal) {
                overflow(bench, setup);
            }
        }
    }

    /** DOUT is free to move on an idle bus, so only the loss of its edges can spoil a trace that has passed so far. */
    private void overflow(Bench bench, BenchSetup setup) throws IOException, InterruptedException {
        say("The kernel's queue of 16 edges is not read");
        expect("verdict after 8 edges", afterUnreadPulses(4, bench, setup).verdict(), Verdict.PASS);
        Judgement overflowed = afterUnreadPulses(50, bench, setup);
        expect("verdict after 100 edges", overflowed.verdict(), Verdict.INCONCLUSIVE);
        expect("the trace has a gap", overflowed.gaps() > 0, true);
    }

    /** The module joins GPIO 5 to GPIO 6. */
    private void loopback() {
        say("The loopback");
        expect("values without a jumper", GpioLoopback.measure(7, 8).benchFile(), List.of());
        LoopbackResult result = GpioLoopback.measure(5, 6);
        result.findings().forEach(found -> say("       " + found.subject() + ": " + found.finding()));
        result.benchFile().forEach(line -> say("       " + line));
        expect(
                "a problem",
                result.findings().stream().anyMatch(found -> found.status() == Diagnosis.Status.PROBLEM),
                false);
        expect("it gives values", !result.benchFile().isEmpty(), true);
    }

    private Judgement afterUnreadPulses(int pulses, Bench bench, BenchSetup setup)
            throws IOException, InterruptedException {
        chip.pulseUnread("DOUT", pulses);
        bench.clock().sleep(Nanos.seconds(1));
        return judge(bench, setup);
    }

    private void expectCommandAndAlarm(Judgement judgement) {
        expect("transactions in the trace", judgement.transactions(), 2L);
        for (Rule rule :
                List.of(MotorBusRules.ALARM_ON_MISSING_ACK, MotorBusRules.FRAMING_ORDER, MotorBusRules.VALID_COMMAND)) {
            expect(rule.label(), judgement.of(rule).verdict(), Verdict.PASS);
        }
        expect("verdict", judgement.verdict(), Verdict.PASS);
    }

    /** Holds the master to the rules whoever plays it, and the slaves unless the harness has silenced them. */
    private Judgement judge(Bench bench, BenchSetup setup) {
        Judgement judgement = Judge.of(setup.profile())
                .dut(setup.dut() == Side.MASTER ? Side.MASTER : Side.BOTH)
                .settings(setup.settings())
                .judge(bench.trace());
        Stream.of(Verdict.FAIL, Verdict.INCONCLUSIVE)
                .flatMap(verdict -> judgement.with(verdict).stream())
                .limit(3)
                .forEach(result -> say("       " + result.describe()));
        return judgement;
    }

    private BenchSetup setupOf(BenchProvider benches) {
        Profile profile = benches.profile().orElseThrow();
        Settings settings = Settings.defaults(profile.parameters()).with(benches.parameters());
        return new BenchSetup(profile, rehearsal ? settings.with(HURRIED) : settings, benches.dut(), null, 1);
    }

    private void say(String line) {
        if (!rehearsal) {
            System.out.println(line);
        }
    }

    private void expect(String what, Object seen, Object wanted) {
        if (seen.equals(wanted)) {
            say("  ok   " + what + ": " + seen);
        } else {
            failures++;
            say("  FAIL " + what + ": " + seen + ", not " + wanted);
        }
    }
}
