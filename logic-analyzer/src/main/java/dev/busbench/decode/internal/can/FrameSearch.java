package dev.busbench.decode.internal.can;

import dev.busbench.decode.internal.can.CanFrame.Span;
import dev.busbench.decode.internal.can.CanFrameReader.DataPhase;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Reads frames, and lets their CRC decide what the wire does not tell: how long the sender makes the BRS bit, and the
 * data bit rate if it is not given.
 */
final class FrameSearch {
    /** The ratio of one bit time that is tried to the next. A frame can be read at a rate that is 2 % off. */
    static final double STEP = 1.03;
    /** The most that the data bit rate is times the nominal one. */
    static final double MOST_SPEED_UP = 20;

    private final double bitTime;
    private final long resolution;
    private @Nullable DataPhase phase;
    private boolean isPhaseProven;

    FrameSearch(double bitTime, OptionalDouble dataBitrate, long resolution) {
        this.bitTime = bitTime;
        this.resolution = resolution;
        phase = dataBitrate.isPresent() ? usualPhase(1e9 / dataBitrate.getAsDouble()) : null;
    }

    OptionalDouble dataBitrate() {
        return phase == null ? OptionalDouble.empty() : OptionalDouble.of(Math.rint(1e9 / phase.bitTime()));
    }

    /** The best reading of the frame that starts at the edge {@code first}. */
    CanFrameReader read(Burst burst, int first) {
        CanFrameReader usual = new CanFrameReader(burst, first, bitTime, phase, resolution);
        if (!usual.switchesRate()) {
            return usual;
        }
        if (usual.isVerified()) {
            isPhaseProven = true;
            return usual;
        }
        double untilEdge = usual.untilDataEdge();
        if (phase == null) {
            CanFrameReader found = findRate(burst, first, untilEdge);
            return found == null ? usual : found;
        }
        List<DataPhase> possible = phases(phase.bitTime(), untilEdge);
        CanFrameReader proven = prove(burst, first, possible);
        if (proven != null) {
            return proven;
        }
        if (isPhaseProven || possible.isEmpty()) {
            return usual;
        }
        if (possible.size() == 1) {
            return new CanFrameReader(burst, first, bitTime, possible.get(0), resolution);
        }
        // With no CRC to choose between the readings of a cut frame, its data phase is left out.
        boolean isCut = burst.edge(burst.size()) != Long.MAX_VALUE;
        return isCut ? new CanFrameReader(burst, first, bitTime, null, resolution) : usual;
    }

    private @Nullable CanFrameReader findRate(Burst burst, int first, double untilEdge) {
        for (double tried = bitTime; tried * STEP > bitTime / MOST_SPEED_UP; tried /= STEP) {
            CanFrameReader found = prove(burst, first, phases(tried, untilEdge));
            if (found != null) {
                Span span = found.frame().data();
                double rate = BitrateFinder.usual(span.bits() * 1e9 / (double) span.nanos());
                CanFrameReader exact = prove(burst, first, phases(1e9 / rate, untilEdge));
                return exact == null ? found : exact;
            }
        }
        return null;
    }

    private @Nullable CanFrameReader prove(Burst burst, int first, List<DataPhase> candidates) {
        for (DataPhase candidate : candidates) {
            CanFrameReader reader = new CanFrameReader(burst, first, bitTime, candidate, resolution);
            if (reader.isVerified()) {
                phase = candidate;
                isPhaseProven = true;
                return reader;
            }
        }
        return null;
    }

    /** Up to four recessive bits follow BRS with no edge between them. Sample points lie from 50 to 95 %. */
    private List<DataPhase> phases(double dataBitTime, double untilEdge) {
        List<DataPhase> phases = new ArrayList<>();
        double slack = (double) resolution + 0.2 * dataBitTime;
        for (int hidden = 0; hidden <= 4; hidden++) {
            double length = untilEdge - hidden * dataBitTime;
            if (length >= 0.5 * bitTime + 0.05 * dataBitTime - slack
                    && length <= 0.95 * bitTime + 0.5 * dataBitTime + slack) {
                phases.add(new DataPhase(dataBitTime, length));
            }
        }
        return phases;
    }

    private DataPhase usualPhase(double dataBitTime) {
        return new DataPhase(dataBitTime, 0.8 * bitTime + 0.2 * dataBitTime);
    }
}
