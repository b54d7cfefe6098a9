package dev.busbench.format.internal.vcd;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.CaptureFormat;
import dev.busbench.input.InputException;
import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** Value change dumps. */
public final class VcdFormat implements CaptureFormat {
    private static final Pattern KEYWORD = Pattern.compile(
            "^\\s*\\$(date|version|comment|timescale|scope|var)\\b", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

    @Override
    public String name() {
        return "VCD";
    }

    @Override
    public boolean recognises(CaptureFile file) throws IOException {
        return KEYWORD.matcher(file.head()).find();
    }

    @Override
    public Capture open(CaptureFile file) throws IOException {
        List<Channel> channels;
        try (InputStream in = file.openText()) {
            channels = VcdHeader.read(new VcdTokens(file, in), file.options().sampleRate())
                    .channels();
        }
        return new Capture() {
            @Override
            public List<Channel> channels() {
                return channels;
            }

            @Override
            public void stream(BitSet wanted, EdgeSink sink) {
                try (InputStream in = file.openText()) {
                    VcdTokens tokens = new VcdTokens(file, in);
                    new VcdBody(VcdHeader.read(tokens, file.options().sampleRate()), tokens, wanted, sink).read();
                } catch (IOException e) {
                    throw InputException.of(file, e);
                }
            }
        };
    }
}
