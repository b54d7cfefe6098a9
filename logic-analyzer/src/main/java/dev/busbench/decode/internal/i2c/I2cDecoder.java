package dev.busbench.decode.internal.i2c;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.Word;
import dev.busbench.input.Setting;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.List;
import java.util.function.Consumer;

/** The {@code i2c} decoder. */
public final class I2cDecoder implements Decoder {

    @Override
    public String name() {
        return "i2c";
    }

    @Override
    public String help() {
        return "I2C conditions, 7-bit addresses, data and acknowledges.";
    }

    @Override
    public List<Role> roles() {
        return List.of(new Role("scl", true, "The clock."), new Role("sda", true, "The data."));
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of();
    }

    @Override
    public void decode(Input input, Consumer<Word> words) {
        I2cReceiver receiver = new I2cReceiver(words, true);
        input.stream(new EdgeSink() {
            @Override
            public void change(long time, int line, Level level) {
                // Both lines are open drain, so one that nobody drives is high.
                receiver.change(time, line, level == Level.FLOATING ? Level.HIGH : level);
            }

            @Override
            public void end(long time) {
                receiver.end(time);
            }
        });
    }
}
