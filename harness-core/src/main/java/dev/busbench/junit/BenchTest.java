package dev.busbench.junit;

import dev.busbench.bench.Bench;
import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.junit.internal.BenchExtension;
import dev.busbench.noise.Noise;
import dev.busbench.rule.Side;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs each test of a class on a freshly powered bench, records it whole, and judges the trace against the profile's
 * rules. A broken rule fails the test even if it asserts nothing about rules. The bench is closed whatever happens.
 *
 * <p>Test methods, and those before and after each, may declare parameters of the types {@link Analyzer}, {@link Steps},
 * {@link Measurements}, {@link Clock}, {@link Settings}, {@link Noise} and {@link Bench}, those in {@code dev.busbench.dut}, and the profile's model types.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ExtendWith(BenchExtension.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
public @interface BenchTest {

    /**
     * The profile's name, or the path of a profile file from the working folder. With none, the test is of a board: its
     * console, its pins and its {@link #buses}. That board is switched on when the test first needs it to run.
     */
    String profile() default "";

    /** The buses of a board, in a test with no profile. */
    Bus[] buses() default {};

    /** The console's rate, in a test with no profile. By default it is the bench's, or 115200. */
    int baud() default 0;

    /** What ends a line that such a test sends. */
    String newline() default "\n";

    /** A regular expression for a line that the firmware prints once as it starts. A second one is an unexpected restart. */
    String banner() default "";

    /**
     * Whether each test goes on with the board as the one before it left it, in the order of their {@code @Order}. After a
     * test that did not pass, the next starts from power-up.
     */
    boolean keepPower() default false;

    /** The side under test, {@link Side#SLAVES} or {@link Side#MASTER}. The harness plays the other. */
    Side dut() default Side.SLAVES;

    /** The suite that the class belongs to. */
    Suite suite() default Suite.ACCEPTANCE;

    /** Parameter values as {@code name=value}, which win over those of the run. */
    String[] set() default {};
}
