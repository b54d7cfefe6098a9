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
    private final Consumer<String> notes;
    private final DoubleConsumer progress;
    private final List<String> signals;

    private ReadOptions(
            OptionalDouble sampleRate,
            OptionalDouble threshold,
            Consumer<String> notes,
            DoubleConsumer progress,
            List<String> signals) {
        this.sampleRate = sampleRate;
        this.threshold = threshold;
        this.notes = notes;
        this.progress = progress;
        this.signals = signals;
    }

    /** No sample rate and no threshold; notes and progress go nowhere. */
    public static ReadOptions defaults() {
        return new ReadOptions(OptionalDouble.empty(), OptionalDouble.empty(), note -> {}, share -> {}, List.of());
    }

    /** With the time base for a file that has none. In a file with times of its own, it sets only the resolution. */
    public ReadOptions withSampleRate(double hertz) {
        return new ReadOptions(OptionalDouble.of(hertz), threshold, notes, progress, signals);
    }

    /** With the voltage at and above which an analog channel is high. Without one, analog channels are skipped. */
    public ReadOptions withThreshold(double volts) {
        return new ReadOptions(sampleRate, OptionalDouble.of(volts), notes, progress, signals);
    }

    /** With a listener for remarks such as a skipped channel. They come while the file is opened. */
    public ReadOptions withNotes(Consumer<String> listener) {
        return new ReadOptions(sampleRate, threshold, listener, progress, signals);
    }

    /** With a listener for the share of the file, from 0 to 1, that a stream has read. It may be called on any thread. */
    public ReadOptions withProgress(DoubleConsumer listener) {
        return new ReadOptions(sampleRate, threshold, notes, listener, signals);
    }

    /** With only these signals of a VCD or FST file. A name may have its scopes in front, and {@code *} for any text. */
    public ReadOptions withSignals(List<String> names) {
        for (String name : names) {
            if (name.isBlank()) {
                throw new InputException(
                        "--signals has an empty name; give names with one comma between them, such as clk,data");
            }
        }
        return new ReadOptions(sampleRate, threshold, notes, progress, List.copyOf(names));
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

    /** Where remarks go. */
    public Consumer<String> notes() {
        return notes;
    }

    /** Where progress goes. */
    public DoubleConsumer progress() {
        return progress;
    }
}
