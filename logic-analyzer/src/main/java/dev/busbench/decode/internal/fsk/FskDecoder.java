package dev.busbench.decode.internal.fsk;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.Word;
import dev.busbench.input.InputException;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.receive.LineReceiver;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.List;
import java.util.function.Consumer;

/** The {@code fsk} decoder. Alone it gives the stretches of each tone. */
public final class FskDecoder implements Decoder.Demodulator {
    private static final String SIGNAL = "signal";
    private static final Setting<Double> MARK = Setting.frequency("mark", "153.6kHz", "The tone for high.");
    private static final Setting<Double> SPACE = Setting.frequency("space", "76.8kHz", "The tone for low.");

    @Override
    public String name() {
        return "fsk";
    }

    @Override
    public String help() {
        return "A square wave of two tones. Stacks: fsk,manchester or fsk,uart.";
    }

    @Override
    public List<Role> roles() {
        return List.of(new Role(SIGNAL, true, "The modulated line."));
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(MARK, SPACE);
    }

    @Override
    public void decode(Input input, Consumer<Word> words) {
        input.stream(demodulator(input.settings(), new Tones(words)));
    }

    @Override
    public EdgeSink demodulate(Settings settings, EdgeSink signal) {
        return demodulator(settings, new LineReceiver() {
            @Override
            public void change(long time, Level level) {
                signal.change(time, 0, level);
            }

            @Override
            public void end(long time) {
                signal.end(time);
            }
        });
    }

    @Override
    public long resolution(Settings settings) {
        return FskDemodulator.resolution(settings.get(MARK), settings.get(SPACE));
    }

    private static EdgeSink demodulator(Settings settings, LineReceiver signal) {
        double mark = settings.get(MARK);
        double space = settings.get(SPACE);
        if (Math.abs(mark / space - 1) < 0.01) {
            throw new InputException("mark and space must be different tones");
        }
        return new FskDemodulator(mark, space, signal).asSink();
    }

    private static final class Tones implements LineReceiver {
        private final Consumer<Word> words;
        private Level tone = Level.UNKNOWN;
        private long since;

        Tones(Consumer<Word> words) {
            this.words = words;
        }

        @Override
        public void change(long time, Level level) {
            if (tone.isKnown()) {
                words.accept(new Word(since, time, SIGNAL, tone == Level.HIGH ? "mark" : "space", 0, 0, List.of()));
            }
            tone = level;
            since = time;
        }
    }
}
