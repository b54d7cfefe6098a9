package dev.busbench.junit;

import dev.busbench.rule.Side;
import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** One bus of a board, in a {@link BenchTest} with no profile. It is judged by its profile's rules all through each test. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({})
public @interface Bus {
    /** What the tests call it. By default, its profile's name. */
    String name() default "";

    /** The profile's name, such as {@code i2c}, or the path of a profile file. */
    String profile();

    /** Which line of the board is which of the profile's, as {@code SCL=A5}. By default they have the same names. */
    String[] lines() default {};

    /** The side that the board is. By default both sides of a standard bus are judged, and the slaves of any other. */
    Side dut() default Side.BOTH;

    /** Parameter values as {@code name=value}. */
    String[] set() default {};

    /** The rate of its clock, such as {@code 2kHz}: the harness's own as the master, and what its parts must keep up with. */
    String rate() default "";
}
