package dev.busbench.format.internal.vcd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.Nanos;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Writes a dump in nanoseconds. It carries no date, so that equal traces give equal files. */
public final class VcdWriter implements EdgeSink {
    private static final int IDENTIFIER_CHARS = '~' - '%' + 1;
    private static final int FLUSH_AT = 1 << 15;

    private final OutputStream out;
    private final Consumer<String> notes;
    private final StringBuilder text = new StringBuilder();
    private final String[] identifiers;
    private boolean started;
    private long written;
    /** VCD has no negative times, so a capture that starts before zero is moved to start there. */
    private long shift;

    private VcdWriter(List<Channel> channels, OutputStream out, Consumer<String> notes) {
        this.notes = notes;
        this.out = out;
        this.identifiers = IntStream.range(0, channels.size())
                .mapToObj(VcdWriter::identifier)
                .toArray(String[]::new);
        text.append("$version busbench $end\n");
        long resolution = channels.stream()
                .filter(channel -> !channel.isRebuilt())
                .mapToLong(Channel::resolution)
                .max()
                .orElse(0);
        if (resolution > 0) {
            String rate =
                    BigDecimal.valueOf(1e9 / resolution).stripTrailingZeros().toPlainString();
            text.append("$comment sampled at ").append(rate).append(" Hz $end\n");
        }
        for (int i = 0; i < identifiers.length; i++) {
            if (channels.get(i).isRebuilt()) {
                text.append("$comment channel " + i + " is rebuilt from bytes, to within "
                        + channels.get(i).resolution() + " ns $end\n");
            }
        }
        text.append("$timescale 1 ns $end\n$scope module bus $end\n");
        for (int i = 0; i < identifiers.length; i++) {
            String name = channels.get(i).name().replaceAll("[\\s\\p{Cc}$]", "_");
            text.append("$var wire 1 ")
                    .append(identifiers[i])
                    .append(' ')
                    .append(name.isEmpty() ? "_" : name)
                    .append(" $end\n");
        }
        text.append("$upscope $end\n$enddefinitions $end\n");
    }

    /** Streams a capture into {@code out}, which is left open. */
    public static void write(Capture capture, OutputStream out, Consumer<String> notes) throws IOException {
        try {
            capture.stream(new VcdWriter(capture.channels(), out, notes));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String identifier(int channel) {
        String last = String.valueOf((char) ('%' + channel % IDENTIFIER_CHARS));
        return channel < IDENTIFIER_CHARS ? last : identifier(channel / IDENTIFIER_CHARS - 1) + last;
    }

    @Override
    public void change(long time, int channel, Level level) {
        stamp(time);
        text.append(
                        switch (level) {
                            case LOW -> '0';
                            case HIGH -> '1';
                            case UNKNOWN -> 'x';
                            case FLOATING -> 'z';
                        })
                .append(identifiers[channel])
                .append('\n');
        if (text.length() >= FLUSH_AT) {
            flush();
        }
    }

    @Override
    public void end(long time) {
        stamp(time);
        flush();
    }

    private void stamp(long time) {
        if (!started || time != written) {
            if (!started && time < 0) {
                shift = -time;
                notes.accept("VCD has no negative times, so all times are " + Nanos.format(shift) + " later");
            }
            started = true;
            written = time;
            text.append('#').append(time + shift).append('\n');
        }
    }

    private void flush() {
        try {
            out.write(text.toString().getBytes(UTF_8));
            text.setLength(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
