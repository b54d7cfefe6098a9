package dev.busbench.format.internal.sigrok;

import dev.busbench.format.internal.lane.SampleClock;
import dev.busbench.input.InputException;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A first pass over a capture, which finds the sample rate to write it at. */
final class SigrokSampleRate implements EdgeSink {
    /** The bytes of samples that exact times are worth: some seconds of deflating. */
    private static final double WORTHWHILE = 1 << 30;
    /** The bytes to aim at once the times cannot be exact. */
    private static final double CHEAP = 64 << 20;

    private static final double MOST = 16L << 30;
    /** The samples that sigrok's decoders get through in about a second, and in about a minute. */
    private static final double QUICK_TO_DECODE = 32e6;

    private static final double MOST_TO_DECODE = 2e9;

    /** sigrok's decoders look at samples, and need several in a pulse. */
    private static final int SAMPLES_IN_PULSE = 8;

    private final Level[] first;
    private final Level[] levels;
    private final long[] changedAt;
    private final long ownRate;
    private final SampleClock ownClock;
    private long ownError;
    private boolean started;
    private long start;
    private long last;
    private long end;
    /** The longest period that divides a second and every edge's time. */
    private long step = SampleGrid.SECOND;

    private long shortest = Long.MAX_VALUE;
    private long lastEdge = -1;

    /** The least time between edges that are not at one instant, whatever their channels. */
    private long closest = Long.MAX_VALUE;

    private boolean unknown;

    SigrokSampleRate(List<Channel> channels) {
        first = new Level[channels.size()];
        Arrays.fill(first, Level.UNKNOWN);
        levels = first.clone();
        changedAt = new long[channels.size()];
        ownRate = rateOf(channels.stream().mapToLong(Channel::resolution).min().orElse(0));
        ownClock = new SampleClock("the capture", (double) ownRate);
    }

    /** A resolution is a period rounded up, so this takes the roundest rate that has it: 24 MHz for 42 ns. */
    private static long rateOf(long resolution) {
        if (resolution <= 1 || SampleGrid.SECOND % resolution == 0) {
            return SampleGrid.SECOND / Math.max(1, resolution);
        }
        for (long round = SampleGrid.SECOND; round > 0; round /= 10) {
            long rate = (SampleGrid.SECOND / resolution / round + 1) * round;
            if (rate * (double) (resolution - 1) < SampleGrid.SECOND) {
                return rate;
            }
        }
        return SampleGrid.SECOND / resolution + 1;
    }

    @Override
    public void change(long time, int channel, Level level) {
        if (!started) {
            started = true;
            start = time;
        }
        last = time;
        unknown |= !level.isKnown() || (!levels[channel].isKnown() && time > start);
        if (!level.isKnown() || level == levels[channel]) {
            return;
        }
        if (levels[channel].isKnown()) {
            edge(time - start, time - changedAt[channel]);
        } else {
            first[channel] = level;
        }
        levels[channel] = level;
        changedAt[channel] = time;
    }

    private void edge(long since, long pulse) {
        step = gcd(step, since);
        closest = lastEdge >= 0 && since > lastEdge ? Math.min(closest, since - lastEdge) : closest;
        lastEdge = since;
        shortest = pulse > 0 ? Math.min(shortest, pulse) : shortest;
        ownError = Math.max(ownError, Math.abs(ownClock.nanos(new SampleGrid(0, ownRate).sample(since)) - since));
    }

    @Override
    public void end(long time) {
        end = time;
        if (!started) {
            start = time;
            last = time;
        }
    }

    /** Each channel's first known level. */
    byte[] firstSample(int unit) {
        byte[] sample = new byte[unit];
        for (int channel = 0; channel < first.length; channel++) {
            sample[channel / 8] =
                    (byte) (sample[channel / 8] | (first[channel] == Level.HIGH ? 1 << (channel % 8) : 0));
        }
        return sample;
    }

    /** How many samples reach the end, and show a change at the very end too. */
    long samples(SampleGrid grid) {
        return Math.max(grid.sample(end), grid.sample(last) + 1);
    }

    /** Chooses the samples, and says what they will not keep. */
    SampleGrid grid(int unit, Consumer<String> notes) {
        SampleGrid grid = new SampleGrid(start, hertz(unit * ((double) end - start) / SampleGrid.SECOND, notes));
        if (start != 0) {
            notes.accept("a .sr file begins at 0, so what was at " + Nanos.format((double) start) + " is now at 0");
        }
        if (unknown || Arrays.asList(first).contains(Level.UNKNOWN)) {
            notes.accept("a .sr file has only 0 and 1, so an unknown or floating wire keeps its known level");
        }
        return grid;
    }

    /** The samples for a decoder: at {@code hertz}, or if that is 0, no more than the edges need. */
    SampleGrid gridToDecode(long hertz, Consumer<String> notes) {
        if (hertz == 0) {
            return new SampleGrid(start, hertzToDecode((double) end - start, notes));
        }
        if (shortest < (double) SampleGrid.SECOND / hertz - 1) {
            notes.accept("the shortest pulse lasts " + Nanos.format((double) shortest) + ", and may be lost at "
                    + SampleGrid.rate(hertz));
        }
        return new SampleGrid(start, hertz);
    }

    private long hertzToDecode(double length, Consumer<String> notes) {
        if (isSampled() && ownRate * length / SampleGrid.SECOND <= MOST_TO_DECODE) {
            return ownRate;
        }
        long forPulses = roundPeriod(shortest / SAMPLES_IN_PULSE);
        long forOrder = Math.min(forPulses, roundPeriod(closest));
        long exact = gcd(step, Math.min(forOrder, 1000));
        long quick = roundPeriod((long) (2.5 * length / QUICK_TO_DECODE));
        long needed = length / forOrder <= MOST_TO_DECODE ? forOrder : forPulses;
        long period = length / exact <= QUICK_TO_DECODE ? exact : Math.min(quick, needed);
        String rate = SampleGrid.rate(SampleGrid.SECOND / period);
        if (length / period > MOST_TO_DECODE) {
            throw new InputException("sigrok reads every sample, and " + Nanos.format(length) + " with a pulse of "
                    + Nanos.format((double) shortest) + " make " + Math.round(length / period / 1e9)
                    + " billion at " + rate + ". Cut a part out with 'busbench convert --trigger', remove spikes with"
                    + " --glitch, or choose the rate with --set samplerate=RATE");
        }
        if (step % period != 0) {
            notes.accept("sampled for sigrok at " + rate + ", which moves edges by up to " + Nanos.format(period / 2.0)
                    + (period > closest ? " and may join those of different lines" : "")
                    + "; --set samplerate=RATE changes that");
        }
        return SampleGrid.SECOND / period;
    }

    /** Times that were rounded to nanoseconds, from a start that was too, may be off the samples by one. */
    private boolean isSampled() {
        return ownRate < SampleGrid.SECOND && ownError <= (SampleGrid.SECOND % ownRate == 0 ? 0 : 1);
    }

    private long hertz(double bytesPerHertz, Consumer<String> notes) {
        boolean sampled = isSampled();
        if (sampled && ownRate * bytesPerHertz <= WORTHWHILE) {
            return own(notes);
        }
        long fine = gcd(step, roundPeriod(Math.min(shortest / SAMPLES_IN_PULSE, 1000)));
        for (long period : new long[] {fine, step}) {
            if (SampleGrid.SECOND * bytesPerHertz / period <= WORTHWHILE) {
                return SampleGrid.SECOND / period;
            }
        }
        return sampled && ownRate * bytesPerHertz <= MOST
                ? own(notes)
                : coarse(SampleGrid.SECOND * bytesPerHertz, notes);
    }

    private long own(Consumer<String> notes) {
        if (ownError > 0) {
            notes.accept(moved(ownRate, ownError));
        }
        return ownRate;
    }

    /** The rate for a capture that is too long for its exact times to come cheaply. No pulse is given up. */
    private long coarse(double bytesAtOneNano, Consumer<String> notes) {
        long cheap = roundPeriod((long) (2.5 * bytesAtOneNano / CHEAP));
        long period = Math.max(step, Math.min(cheap, roundPeriod(shortest / SAMPLES_IN_PULSE)));
        if (bytesAtOneNano / period > MOST) {
            throw new InputException("to keep its shortest pulse, this capture needs over 16 GiB of samples as .sr;"
                    + " write it as .vcd");
        }
        if (step % period != 0) {
            notes.accept(moved(SampleGrid.SECOND / period, (period + 1) / 2));
        }
        return SampleGrid.SECOND / period;
    }

    private static String moved(long hertz, long most) {
        return "sampled at " + SampleGrid.rate(hertz) + ", which moves edges by up to " + Nanos.format((double) most)
                + "; .vcd keeps them exact";
    }

    /** The longest of 1, 2, 5, 10 and so on up to a second that is no longer than {@code most}, or else 1. */
    private static long roundPeriod(long most) {
        long decade = 1;
        while (decade < SampleGrid.SECOND && decade * 10 <= most) {
            decade *= 10;
        }
        long digit = decade == SampleGrid.SECOND ? 1 : most / decade;
        return decade * (digit >= 5 ? 5 : digit >= 2 ? 2 : 1);
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
