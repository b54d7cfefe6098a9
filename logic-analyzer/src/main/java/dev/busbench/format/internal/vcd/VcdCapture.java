package dev.busbench.format.internal.vcd;

import dev.busbench.format.ReadOptions;
import dev.busbench.input.InputException;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.List;

/** An opened dump, whose text is read anew for each stream. */
final class VcdCapture implements Capture {
    /** Where the text comes from. */
    interface Text {
        InputStream open() throws IOException;
    }

    private final Object file;
    private final Text text;
    private final ReadOptions options;
    private final List<Channel> channels;

    VcdCapture(Object file, Text text, ReadOptions options) throws IOException {
        this.file = file;
        this.text = text;
        this.options = options;
        try (InputStream in = text.open()) {
            channels = VcdHeader.read(new VcdTokens(file, in), options).channels();
        }
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public void stream(BitSet wanted, EdgeSink sink) {
        try (InputStream in = text.open()) {
            VcdTokens tokens = new VcdTokens(file, in);
            new VcdBody(VcdHeader.read(tokens, options), tokens, wanted, sink).read();
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }
}
