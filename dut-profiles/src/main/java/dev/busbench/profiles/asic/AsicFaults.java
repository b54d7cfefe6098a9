package dev.busbench.profiles.asic;

import static dev.busbench.rule.Side.MASTER;
import static dev.busbench.rule.Side.SLAVES;

import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import java.util.List;
import org.apiguardian.api.API;

/** The faults of {@code asic-io-bus}. A peripheral's fault goes into peripheral 2, or the only one. */
@API(status = API.Status.INTERNAL)
public final class AsicFaults {
    static final Fault BAD_CELL = Fault.of(
            "cell-without-edge",
            SLAVES,
            "a cell of a peripheral's answer has no edge in its middle",
            AsicRules.FRAME_CODING);
    static final Fault BAD_CRC =
            Fault.of("peripheral-bad-crc", SLAVES, "a peripheral's CRC has a wrong bit", AsicRules.CRC);
    static final Fault SLOW_BITS =
            Fault.of("peripheral-slow-bits", SLAVES, "a peripheral sends too slowly", AsicRules.BIT_RATE);
    static final Fault SILENT =
            Fault.of("silent-peripheral", SLAVES, "a peripheral never answers", AsicRules.PERIPHERAL_ANSWERS);
    static final Fault LATE =
            Fault.of("late-peripheral", SLAVES, "a peripheral answers after its window", AsicRules.PERIPHERAL_ANSWERS);
    static final Fault WRONG_ADDRESS = Fault.of(
            "answers-as-another", SLAVES, "a peripheral's answer has a wrong address", AsicRules.PERIPHERAL_ANSWERS);
    static final Fault ANSWERS_SWITCH_OFF = Fault.of(
            "answers-switch-off", SLAVES, "a peripheral answers the switch-off", AsicRules.ANSWER_ONLY_WHEN_ASKED);
    static final Fault IGNORES_CRC = Fault.of(
            "peripheral-ignores-crc",
            SLAVES,
            "a peripheral obeys a request with a bad CRC",
            AsicRules.ANSWER_ONLY_WHEN_ASKED);
    static final Fault IGNORES_SWITCH_OFF = Fault.of(
            "ignores-switch-off",
            SLAVES,
            "a peripheral's analogue output survives the switch-off",
            AsicRules.SWITCH_OFF);
    static final Fault STUCK_OUTPUT = Fault.of("dead-digital-output", SLAVES, "a digital output never comes on");
    static final Fault STUCK_INPUT = Fault.of("dead-digital-input", SLAVES, "a digital input always reads 0");
    static final Fault DAC_BIT = Fault.of("dead-dac-bit", SLAVES, "an analogue output lacks a bit");
    static final Fault ADC_BIT = Fault.of("dead-adc-bit", SLAVES, "an analogue input lacks a bit");
    static final Fault DEAD_MODEM = Fault.of(
                    "modem-sends-no-tones", SLAVES, "the peripherals' modem receives, but does not send")
            .needing("line", "baseband");

    static final Fault FAST_BITS =
            Fault.of("master-fast-bits", MASTER, "the master sends too fast", AsicRules.BIT_RATE);
    static final Fault SKIPS =
            Fault.of("sweep-skips-last", MASTER, "the sweep leaves out the last peripheral", AsicRules.SWEEP_ORDER);
    static final Fault RESUMES_MIDWAY =
            Fault.of("sweep-resumes-midway", MASTER, "the sweep restarts where it halted", AsicRules.SWEEP_ORDER);
    static final Fault TOO_FEW = Fault.of(
            "four-retries",
            MASTER,
            "the master gives up one retry early",
            AsicRules.FIVE_RETRIES,
            AsicRules.FAILURE_SIGNAL);
    static final Fault TOO_MANY =
            Fault.of("six-retries", MASTER, "the master gives up one retry late", AsicRules.FIVE_RETRIES);
    static final Fault KEEPS_COUNT = Fault.of(
            "retry-count-not-reset", MASTER, "an answer does not reset the count of retries", AsicRules.FIVE_RETRIES);
    static final Fault TAKES_ANY_ANSWER = Fault.of(
            "takes-any-answer",
            MASTER,
            "the master accepts an answer with a bad CRC or address",
            AsicRules.FIVE_RETRIES);
    static final Fault NO_FAIL =
            Fault.of("no-fail-signal", MASTER, "the sweep halts, but FAIL is not raised", AsicRules.FAILURE_SIGNAL);
    static final Fault LATE_FAIL =
            Fault.of("late-fail-signal", MASTER, "FAIL comes too late", AsicRules.FAILURE_SIGNAL);
    static final Fault FALSE_FAIL =
            Fault.of("false-fail-signal", MASTER, "FAIL pulses when a retry is answered", AsicRules.FAILURE_SIGNAL);
    static final Fault RUNS_ON =
            Fault.of("sweep-runs-on", MASTER, "the sweep goes on after FAIL", AsicRules.SWEEP_HALTS);
    static final Fault NO_RESTART =
            Fault.of("sweep-never-restarts", MASTER, "a message clears FAIL, but the sweep stays halted");

    public static final List<Fault> ALL = List.of(
            BAD_CELL,
            BAD_CRC,
            SLOW_BITS,
            SILENT,
            LATE,
            WRONG_ADDRESS,
            ANSWERS_SWITCH_OFF,
            IGNORES_CRC,
            IGNORES_SWITCH_OFF,
            STUCK_OUTPUT,
            STUCK_INPUT,
            DAC_BIT,
            ADC_BIT,
            DEAD_MODEM,
            FAST_BITS,
            SKIPS,
            RESUMES_MIDWAY,
            TOO_FEW,
            TOO_MANY,
            KEEPS_COUNT,
            TAKES_ANY_ANSWER,
            NO_FAIL,
            LATE_FAIL,
            FALSE_FAIL,
            RUNS_ON,
            NO_RESTART);

    private AsicFaults() {}

    /** An error of the bit rate, as a share, that is out of tolerance and still readable. */
    static double rateError(Settings settings) {
        return (settings.get(AsicParameters.TOLERANCE) + 2) / 100;
    }
}
