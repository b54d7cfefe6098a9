package dev.busbench.profiles.declared.internal.transport;

import dev.busbench.config.internal.Fields;
import dev.busbench.input.Names;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A transport whose master clocks every byte, and marks where each frame ends. */
abstract class ClockedTransport implements Transport {
    final FrameSizes sizes;
    private final List<Fault> faults;
    private final Set<String> taken = new HashSet<>();

    ClockedTransport(FrameCatalog catalog, Fault... faults) {
        sizes = new FrameSizes(catalog);
        this.faults = List.of(faults);
    }

    @Override
    public List<Fault> faults() {
        return faults;
    }

    @Override
    public long gap(Settings settings) {
        return byteTime(settings);
    }

    @Override
    public boolean marksFrames() {
        return true;
    }

    /** The line that a key names. Two keys cannot name the same one. */
    final String lineName(Fields keys, String key, String otherwise) {
        String name = keys.get(key, otherwise, FileSyntax::wire);
        if (!taken.add(name)) {
            throw keys.find(key).orElse(keys.parent()).error("the line " + Names.quote(name) + " is named twice");
        }
        return name;
    }
}
