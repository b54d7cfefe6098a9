package dev.busbench.suites.asic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.profiles.asic.AsicParameters;
import dev.busbench.profiles.asic.AsicPeripherals;
import dev.busbench.trace.Nanos;
import java.util.Collections;
import java.util.List;

/** Lets a master under test run by itself, from wherever in its sweep it is. */
record SweepWatch(AsicPeripherals peripherals, Clock clock, Settings settings) {
    /** Watches a master that is sweeping. One that an earlier test left halted is restarted, if the bench can. */
    static SweepWatch of(AsicPeripherals peripherals, Clock clock, Settings settings) {
        if (peripherals.isFailing() && peripherals.canRestart()) {
            peripherals.restart();
        }
        SweepWatch watch = new SweepWatch(peripherals, clock, settings);
        watch.checks(1);
        return watch;
    }

    int fitted() {
        return settings.get(AsicParameters.PERIPHERALS);
    }

    int retries() {
        return settings.get(AsicParameters.RETRIES);
    }

    /** The peripheral that tests make misbehave. It is not the first, so that a restart from 1 shows. */
    int victim() {
        return Math.min(3, fitted());
    }

    void checks(int count) {
        for (int i = 0; i < count; i++) {
            assertThat(peripherals.awaitCheck())
                    .withFailMessage(() -> peripherals.isFailing()
                            ? "the master has raised FAIL, where a check was due"
                            : "the master sent no check within " + Nanos.format(settings.get(AsicParameters.WATCH))
                                    + " (see the parameter watch)")
                    .isTrue();
        }
    }

    /** Spoils the victim's next answers, and waits until the master has had a good one and moved on. */
    void stumble(AsicPeripherals.Mishap mishap, int count) {
        peripherals.spoil(victim(), mishap, count);
        for (int i = 0; i < fitted(); i++) {
            checks(1);
            List<Integer> checked = peripherals.checks();
            if (checked.get(checked.size() - 1) == victim()) {
                break;
            }
        }
        checks(count + 2);
    }

    /** Silences the victim until the master gives up, and watches the halt. Returns how many checks it left unanswered. */
    int loseVictim() {
        int before = peripherals.checks().size();
        int most = fitted() + retries() + 2;
        peripherals.spoil(victim(), AsicPeripherals.Mishap.SILENCE, most);
        int seen = 0;
        while (seen < most && peripherals.awaitCheck()) {
            seen++;
        }
        List<Integer> checked = peripherals.checks();
        peripherals.spoil(victim(), AsicPeripherals.Mishap.SILENCE, 0);
        clock.sleep(3 * (settings.get(AsicParameters.REPLY_WITHIN) + settings.get(AsicParameters.FAIL_WITHIN)));
        return Collections.frequency(checked.subList(before, checked.size()), victim());
    }
}
