package dev.busbench.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScriptTest {
    private final Clock clock = new PulledUpWires().clock();
    private final List<String> log = new ArrayList<>();

    private Runnable step(String name) {
        return () -> log.add(name + " at " + clock.now());
    }

    @Test
    void pausesAddUpAndTheLastOneComesBeforeDone() {
        new Script(clock)
                .pause(10)
                .then(step("a"))
                .pause(20)
                .pause(5)
                .then(step("b"))
                .pause(100)
                .play(step("done"));
        clock.sleep(1000);

        assertThat(log).containsExactly("a at 10", "b at 35", "done at 135");
    }

    @Test
    void playingReturnsBeforeTheFirstStep() {
        new Script(clock).then(step("a")).play(step("done"));
        assertThat(log).isEmpty();

        clock.sleep(0);
        assertThat(log).containsExactly("a at 0", "done at 0");
    }

    @Test
    void noTimerComesBetweenStepsWithNoPause() {
        new Script(clock)
                .then(() -> clock.after(0, step("timer")))
                .then(step("a"))
                .play(step("done"));
        clock.sleep(1);

        assertThat(log).containsExactly("a at 0", "done at 0", "timer at 0");
    }
}
