package dev.busbench.format;

import dev.busbench.input.InputException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** What a reader needs that a file may not say, and where its remarks go. Immutable. */
public final class ReadOptions {
    private final OptionalDouble sampleRate;
    private final OptionalDouble threshold;
    private final double hysteresis;
    private final Consumer<String> notes;
    private final DoubleConsumer progress;
    private final List<String> signals;

    private ReadOptions(
            OptionalDouble sampleRate,
            OptionalDouble threshold,
            double hysteresis,
            Consumer<String> notes,
            DoubleConsumer progress,
            List<String> signals) {
        this.sampleRate = sampleRate;
        this.threshold = threshold;
        this.hysteresis = hysteresis;
        this.notes = notes;
        this.progress = progress;
        this.signals = signals;
    }

    /** No sample rate and no threshold; notes and progress go nowhere. */
    public static ReadOptions defaults() {
        return new ReadOptions(OptionalDouble.empty(), OptionalDouble.empty(), 0, note -> {}, share -> {}, List.of());
    }

    /** With the time base for a file that has none. In a file with times of its own, it sets only the resolution. */
    public ReadOptions withSampleRate(double hertz) {
        return new ReadOptions(OptionalDouble.of(hertz), threshold, hysteresis, notes, progress, signals);
    }

    /** With the voltage at and above which an analog channel is high. Without one, analog channels are skipped. */
    public ReadOptions withThreshold(double volts) {
        return new ReadOptions(sampleRate, OptionalDouble.of(volts), hysteresis, notes, progress, signals);
    }

    /** With a band this wide around the threshold, within which an analog channel keeps its level. The default is 0. */
    public ReadOptions withHysteresis(double volts) {
        if (volts < 0 || !Double.isFinite(volts)) {
            throw new InputException("--hysteresis must be 0 or more, such as 100mV");
        }
        return new ReadOptions(sampleRate, threshold, volts, notes, progress, signals);
    }

    /** With a listener for remarks such as a skipped channel. They come while the file is opened. */
    public ReadOptions withNotes(Consumer<String> listener) {
        return new ReadOptions(sampleRate, threshold, hysteresis, listener, progress, signals);
    }

    /** With a listener for the share of the file, from 0 to 1, that a stream has read. It may be called on any thread. */
    public ReadOptions withProgress(DoubleConsumer listener) {
        return new ReadOptions(sampleRate, threshold, hysteresis, notes, listener, signals);
    }

    /** With only these signals of a VCD or FST file. A name may have its scopes in front, and {@code *} for any text. */
    public ReadOptions withSignals(List<String> names) {
        for (String name : names) {
            if (name.isBlank()) {
                throw new InputException(
                        "--signals has an empty name; give names with one comma between them, such as clk,data");
            }
        }
        return new ReadOptions(sampleRate, threshold, hysteresis, notes, progress, List.copyOf(names));
    }

    /** The chosen signals; empty for all. */
    public List<String> signals() {
        return signals;
    }

    /** In hertz. */
    public OptionalDouble sampleRate() {
        return sampleRate;
    }

    /** In volts. */
    public OptionalDouble threshold() {
        return threshold;
    }

    /** In volts. */
    public double hysteresis() {
        return hysteresis;
    }

    /** Where remarks go. */
    public Consumer<String> notes() {
        return notes;
    }

    /** Where progress goes. */
    public DoubleConsumer progress() {
        return progress;
    }
}
