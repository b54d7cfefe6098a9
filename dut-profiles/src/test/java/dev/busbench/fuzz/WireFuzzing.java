package dev.busbench.fuzz;

import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.rule.Judge;
import dev.busbench.trace.Channel;
import dev.busbench.trace.Level;
import dev.busbench.trace.TraceRecorder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Judges bytes as UART traffic. Any exception is a finding. */
final class WireFuzzing {
    static final String HEAD = "version: 1\nuart: {baud: 100000}\n";

    /** These bytes are not sent. They change the line, make a short or a long pause, and spoil the next stop bit. */
    private static final int TURN = 0xF1;

    private static final int PAUSE = 0xF2;
    private static final int SILENCE = 0xF3;
    private static final int SPOIL = 0xF4;
    private static final long BIT = 10_000;
    private static final Path FILE = scratch();

    private WireFuzzing() {}

    private static Path scratch() {
        try {
            Path file = Files.createTempFile("fuzz", ".yaml");
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Profile read(byte[] yaml) {
        try {
            return Profiles.read(Files.write(FILE, yaml));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first byte chooses the profile. */
    static void judge(List<Profile> profiles, byte[] content) {
        if (content.length == 0) {
            return;
        }
        TraceRecorder recorder = new TraceRecorder(List.of(Channel.exact("TX"), Channel.exact("RX")));
        recorder.change(0, 0, Level.HIGH);
        recorder.change(0, 1, Level.HIGH);
        long time = BIT;
        int line = 1;
        for (int i = 1; i < content.length; i++) {
            int value = Byte.toUnsignedInt(content[i]);
            line ^= value == TURN ? 1 : 0;
            time += value == PAUSE ? 50 * BIT : value == SILENCE ? 20_000 * BIT : 0;
            int bits = (Byte.toUnsignedInt(content[i - 1]) == SPOIL ? 0x400 : 0x600) | value << 1;
            for (int bit = 0; bit < 11 && (value < TURN || value > SPOIL); bit++) {
                recorder.change(time, line, Level.of((bits >> bit & 1) == 1));
                time += BIT;
            }
        }
        Judge.of(profiles.get(Byte.toUnsignedInt(content[0]) % profiles.size()))
                .judge(recorder.traceUntil(time), label -> Objects.requireNonNull(label.text()));
    }
}
