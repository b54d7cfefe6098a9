package dev.busbench.record.internal;

import dev.busbench.junit.Suite;
import dev.busbench.rule.Side;

/**
 * Which test this is.
 *
 * @param id JUnit's unique id
 */
public record TestName(String id, String className, String name, String profile, Suite suite, Side dut) {

    /** The group that the test is listed under, such as {@code pic-motor-bus protocol (slaves)}. */
    public String group() {
        return suite == Suite.ACCEPTANCE && dut == Side.BOTH ? profile : profile + " " + kind();
    }

    /** Its group within its profile. Tests with no profile have no side. */
    public String kind() {
        return kind(suite, dut);
    }

    /** The same, for a test of this suite and side. */
    public static String kind(Suite suite, Side dut) {
        return suite == Suite.ACCEPTANCE && dut == Side.BOTH ? suite.toString() : suite + " (" + dut + ")";
    }
}
