package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.frame.TimedByte;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What carries a declared profile's bytes. Frames, rules, models and tests know nothing else of the wires. */
public interface Transport {
    /** Takes the bytes of a capture, in the order of their ends. */
    interface Listener {
        /** The next byte. */
        void next(TimedByte next);

        /** A frame has ended here, and the next byte opens one: a chip select, a start or a stop. */
        void boundary(long time);

        /** Whether the bytes have made a frame, which shows that they are read in step. */
        boolean isInStep(Side sender);

        /** Sets what a checksum that covers the address begins with, for the next frame. */
        void covering(int[] before);

        /** The capture is over; every byte that began before {@code time} has been given. */
        void end(long time);
    }

    /** The wires, a clock first. They are the first lines of the monitor's stream. */
    List<Line> lines();

    /** The same wires, with the pulls that these settings call for. */
    default List<Line> lines(Settings settings) {
        return lines();
    }

    /** The one side whose wire was captured; {@link Side#BOTH} unless the settings say so. */
    default Side captured(Settings settings) {
        return Side.BOTH;
    }

    /** The line on which a side's bytes are seen. */
    String line(Side sender);

    /** A fault for each of the transport's own rules. Its decoder checks the rule, and {@link #open} acts the fault out. */
    List<Fault> faults();

    /** How long a byte takes, in nanoseconds. */
    long byteTime(Settings settings);

    /** The silence that ends a frame, in nanoseconds. */
    long gap(Settings settings);

    /** Whether every frame comes between boundaries, so that no pause ends one. */
    default boolean marksFrames() {
        return false;
    }

    /** How soon an emulated device answers unless the file says otherwise, in nanoseconds. */
    default long turnaround(Settings settings) {
        return byteTime(settings);
    }

    /** Decodes one stretch of a capture. It gets the changes of its own lines only, and must call {@link Listener#end}. */
    EdgeSink decoder(Judging judging, Listener listener);

    /** One side's end. The {@code fault} is any of the profile's, or null. */
    ByteLink open(Side side, Wiring wiring, Settings settings, @Nullable Fault fault);
}
