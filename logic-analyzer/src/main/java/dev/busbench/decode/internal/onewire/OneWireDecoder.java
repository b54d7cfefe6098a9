package dev.busbench.decode.internal.onewire;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.Word;
import dev.busbench.input.Setting;
import java.util.List;
import java.util.function.Consumer;

/** The {@code onewire} decoder. */
public final class OneWireDecoder implements Decoder {
    public static final Setting<Boolean> OVERDRIVE =
            Setting.flag("overdrive", false, "Whether the bus is in overdrive when the capture starts.");

    @Override
    public String name() {
        return "onewire";
    }

    @Override
    public String help() {
        return "1-Wire resets, ROM commands, searches and data, at standard speed and in overdrive.";
    }

    @Override
    public List<Role> roles() {
        return List.of(new Role(RomLayer.ROLE, true, "The bus."));
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(OVERDRIVE);
    }

    @Override
    public void decode(Input input, Consumer<Word> words) {
        RomLayer layer = new RomLayer(input.resolution(), words);
        OneWireSpeed speed = input.settings().get(OVERDRIVE) ? OneWireSpeed.OVERDRIVE : OneWireSpeed.STANDARD;
        input.stream(new OneWireReceiver(speed, layer).asSink());
        if (layer.skippedPulses() > 0) {
            input.note("dq: left out pulses with no reset before them: " + layer.skippedPulses()
                    + (speed == OneWireSpeed.STANDARD
                            ? ". If the capture starts in overdrive, set overdrive=true"
                            : ""));
        }
    }
}
