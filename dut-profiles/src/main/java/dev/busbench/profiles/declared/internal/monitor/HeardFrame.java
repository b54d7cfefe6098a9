package dev.busbench.profiles.declared.internal.monitor;

import dev.busbench.exchange.BusFrame;
import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.rule.Side;
import java.util.List;
import java.util.Optional;

/**
 * A frame as the monitor hands it to the exchange tracker.
 *
 * @param sender both sides, if neither its wire nor its layout tells
 * @param asRequest what it says if it is a request
 */
record HeardFrame(DeclaredFrame frame, Side sender, Optional<FrameContent> asRequest) implements BusFrame {

    static HeardFrame of(DeclaredFrame frame) {
        Side wire = frame.bytes().get(0).sender();
        List<Side> sides = frame.fits().stream().map(Layout::sender).distinct().toList();
        Side sender = wire == Side.BOTH && sides.size() == 1 ? sides.get(0) : wire;
        return new HeardFrame(
                frame, sender, sender == Side.SLAVES ? Optional.empty() : frame.read(Side.MASTER, List.of()));
    }

    @Override
    public long start() {
        return frame.start();
    }

    @Override
    public long end() {
        return frame.end();
    }
}
