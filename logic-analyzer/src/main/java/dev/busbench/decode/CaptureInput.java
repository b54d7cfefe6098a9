package dev.busbench.decode;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.ChannelMap;
import dev.busbench.trace.EdgeSink;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A capture's channels, connected to a decoder's roles. */
record CaptureInput(Settings settings, ChannelMap channels, long resolution, Consumer<String> notes)
        implements Decoder.Input {

    /** Checks what the user typed against what the decoder declares. */
    static CaptureInput of(
            Decoder decoder,
            Capture capture,
            Map<String, String> map,
            Map<String, String> typed,
            Consumer<String> notes) {
        if (decoder.settings().isEmpty() && !typed.isEmpty()) {
            throw new InputException(decoder.name() + " has no settings");
        }
        for (String name : typed.keySet()) {
            Names.<Setting<?>>find("setting", name, decoder.settings(), Setting::name);
        }
        Settings settings = Settings.defaults(decoder.settings()).with(typed);
        List<String> roles = new ArrayList<>();
        List<String> required = new ArrayList<>();
        for (Decoder.Role role : decoder.roles()) {
            roles.add(role.name());
            if (role.isRequired()) {
                required.add(role.name());
            }
        }
        Map<String, String> named = new LinkedHashMap<>(map);
        for (Map.Entry<String, String> entry : map.entrySet()) {
            Decoder.Role role = Names.find("role", entry.getKey(), decoder.roles(), Decoder.Role::name);
            if (entry.getValue().isEmpty() && !role.isRequired()) {
                // Under another name, it does not find the channel that has its own.
                named.remove(entry.getKey());
                roles.set(decoder.roles().indexOf(role), role.name() + " (left out)");
            }
        }
        ChannelMap channels = ChannelMap.of(capture, roles, required, named);
        long resolution = -1;
        for (int role = 0; role < roles.size(); role++) {
            Optional<Channel> channel = channels.channel(role);
            if (channel.isPresent()) {
                resolution = Math.max(resolution, channel.get().resolution());
            }
        }
        if (resolution < 0) {
            // Nothing is connected. Asking for the first role fails with the capture's channels and an example.
            channels = ChannelMap.of(capture, roles, roles.subList(0, 1), named);
        }
        return new CaptureInput(settings, channels, resolution, notes);
    }

    @Override
    public boolean has(int role) {
        return channels.channel(role).isPresent();
    }

    @Override
    public void stream(EdgeSink sink) {
        channels.stream(sink);
    }

    @Override
    public void note(String message) {
        notes.accept(message);
    }
}
