package dev.busbench.run.internal;

import dev.busbench.bench.BenchException;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.profile.Profile;
import dev.busbench.rule.Side;
import java.nio.file.Path;
import java.util.ServiceLoader;

/** Makes benches. The fixtures module provides it through {@link java.util.ServiceLoader}. */
public interface BenchSource {

    /** The one on the class path. */
    static BenchSource find() {
        return ServiceLoader.load(BenchSource.class)
                .findFirst()
                .orElseThrow(
                        () -> new BenchException("there is no bench; add dev.busbench:fixtures to the class path"));
    }

    /** The emulated bench. */
    BenchProvider emulated();

    /**
     * The bench that a file describes. No hardware is touched until a test opens it.
     *
     * @throws InputException with the line, if the file is wrong
     */
    BenchProvider load(Path file);

    /** The bench that a file describes, with another image to simulate or to flash. */
    BenchProvider load(Path file, Path image);

    /**
     * The bench on which a simulated chip runs an image, wired as the profile publishes it.
     *
     * @throws InputException if the image is damaged, or the profile has no pin-out for this side
     */
    BenchProvider simulated(Profile profile, Side dut, Path image);

    /**
     * The bench that is one serial port.
     *
     * @throws InputException if the profile does not run on a serial port
     */
    BenchProvider onPort(Profile profile, Side dut, PortChoice port);

    /** The bench that is nothing but a board's console on a port. */
    BenchProvider onConsole(PortChoice port);

    /**
     * The bench on which a simulated board runs an image.
     *
     * @throws InputException if the board is unknown, or the image is damaged or for another chip
     */
    BenchProvider onBoard(BoardChoice board);

    /** Plays a setup's slaves on a serial port until the thread is interrupted. {@code ready} runs once they listen. */
    void serve(BenchSetup setup, String port, Runnable ready);
}
