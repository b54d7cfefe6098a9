package dev.busbench.profiles.ring;

/** What a master does between two scans. */
public enum RingProgram {
    /** Copies IR00 to IR03 to OR00 to OR03, so that the slave's outputs follow its inputs. */
    IN_TO_OUT,
    /** Flashes bits 0 to 2 of the slave's first output, and shows those of its first input on the master's OR00. */
    FLASHOR,
    /** A program that the tests do not know. The emulated master leaves its registers alone. */
    OTHER;

    /** The bits that flashor uses. */
    public static final int LAMPS = 0b111;
}
