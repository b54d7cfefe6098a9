package dev.busbench.profiles.asic;

import static dev.busbench.rule.Side.SLAVES;

import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.internal.FaultDeclarations;
import java.util.List;
import org.apiguardian.api.API;

/** The faults of {@code asic-io-bus}. A peripheral's fault goes into peripheral 2, or the only one. */
@API(status = API.Status.INTERNAL)
public final class AsicFaults {
    private static final FaultDeclarations FAULTS = new FaultDeclarations();

    static final Fault BAD_CELL = FAULTS.slave(
            "cell-without-edge", "a cell of a peripheral's answer has no edge in its middle", AsicRules.FRAME_CODING);
    static final Fault BAD_CRC =
            FAULTS.slave("peripheral-bad-crc", "a peripheral's CRC has a wrong bit", AsicRules.CRC);
    static final Fault SLOW_BITS =
            FAULTS.slave("peripheral-slow-bits", "a peripheral sends too slowly", AsicRules.BIT_RATE);
    static final Fault SILENT =
            FAULTS.slave("silent-peripheral", "a peripheral never answers", AsicRules.PERIPHERAL_ANSWERS);
    static final Fault LATE =
            FAULTS.slave("late-peripheral", "a peripheral answers after its window", AsicRules.PERIPHERAL_ANSWERS);
    static final Fault WRONG_ADDRESS = FAULTS.slave(
            "answers-as-another", "a peripheral's answer has a wrong address", AsicRules.PERIPHERAL_ANSWERS);
    static final Fault ANSWERS_SWITCH_OFF =
            FAULTS.slave("answers-switch-off", "a peripheral answers the switch-off", AsicRules.ANSWER_ONLY_WHEN_ASKED);
    static final Fault IGNORES_CRC = FAULTS.slave(
            "peripheral-ignores-crc", "a peripheral obeys a request with a bad CRC", AsicRules.ANSWER_ONLY_WHEN_ASKED);
    static final Fault IGNORES_SWITCH_OFF = FAULTS.slave(
            "ignores-switch-off", "a peripheral's analogue output survives the switch-off", AsicRules.SWITCH_OFF);
    static final Fault STUCK_OUTPUT = FAULTS.slave("dead-digital-output", "a digital output never comes on");
    static final Fault STUCK_INPUT = FAULTS.slave("dead-digital-input", "a digital input always reads 0");
    static final Fault DAC_BIT = FAULTS.slave("dead-dac-bit", "an analogue output lacks a bit");
    static final Fault ADC_BIT = FAULTS.slave("dead-adc-bit", "an analogue input lacks a bit");
    static final Fault DEAD_MODEM =
            FAULTS.add(Fault.of("modem-sends-no-tones", SLAVES, "the peripherals' modem receives, but does not send")
                    .needing("line", "baseband"));

    static final Fault FAST_BITS = FAULTS.master("master-fast-bits", "the master sends too fast", AsicRules.BIT_RATE);
    static final Fault SKIPS =
            FAULTS.master("sweep-skips-last", "the sweep leaves out the last peripheral", AsicRules.SWEEP_ORDER);
    static final Fault RESUMES_MIDWAY =
            FAULTS.master("sweep-resumes-midway", "the sweep restarts where it halted", AsicRules.SWEEP_ORDER);
    static final Fault TOO_FEW = FAULTS.master(
            "four-retries", "the master gives up one retry early", AsicRules.FIVE_RETRIES, AsicRules.FAILURE_SIGNAL);
    static final Fault TOO_MANY =
            FAULTS.master("six-retries", "the master gives up one retry late", AsicRules.FIVE_RETRIES);
    static final Fault KEEPS_COUNT = FAULTS.master(
            "retry-count-not-reset", "an answer does not reset the count of retries", AsicRules.FIVE_RETRIES);
    static final Fault TAKES_ANY_ANSWER = FAULTS.master(
            "takes-any-answer", "the master accepts an answer with a bad CRC or address", AsicRules.FIVE_RETRIES);
    static final Fault NO_FAIL =
            FAULTS.master("no-fail-signal", "the sweep halts, but FAIL is not raised", AsicRules.FAILURE_SIGNAL);
    static final Fault LATE_FAIL = FAULTS.master("late-fail-signal", "FAIL comes too late", AsicRules.FAILURE_SIGNAL);
    static final Fault FALSE_FAIL =
            FAULTS.master("false-fail-signal", "FAIL pulses when a retry is answered", AsicRules.FAILURE_SIGNAL);
    static final Fault RUNS_ON = FAULTS.master("sweep-runs-on", "the sweep goes on after FAIL", AsicRules.SWEEP_HALTS);
    static final Fault NO_RESTART =
            FAULTS.master("sweep-never-restarts", "a message clears FAIL, but the sweep stays halted");

    public static final List<Fault> ALL = FAULTS.all();

    private AsicFaults() {}

    /** An error of the bit rate, as a share, that is out of tolerance and still readable. */
    static double rateError(Settings settings) {
        return (settings.get(AsicParameters.TOLERANCE) + 2) / 100;
    }
}
