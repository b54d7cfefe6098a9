package dev.busbench.noise;

import dev.busbench.bench.Clock;
import dev.busbench.bench.SpiPort;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** An SPI port whose transfers meet the fate of its MOSI line. */
final class NoisySpi implements SpiPort {
    private final SpiPort port;
    private final Clock clock;
    private final Disturbance line;
    private double hertz;
    private long heldUntil;

    NoisySpi(SpiPort port, double hertz, Clock clock, Disturbance line) {
        this.port = port;
        this.hertz = hertz;
        this.clock = clock;
        this.line = line;
    }

    @Override
    public void setRate(double rate) {
        hertz = rate;
    }

    @Override
    public void transfer(int[] bytes, long gap, Consumer<int[]> done) {
        Disturbance.Fate fate = line.nextFate();
        // A dropped transfer selects the slave but clocks nothing, and reads as a line with a pull-up does.
        int[] sent = fate.isDropped() ? new int[0] : bytes.clone();
        int[] silence = IntStream.of(bytes).map(value -> 0xFF).toArray();
        if (fate.isFlipped() && sent.length > 0) {
            sent[line.random().nextInt(sent.length)] ^= 1 << line.random().nextInt(Byte.SIZE);
        }
        double rate = hertz * fate.rate();
        heldUntil = Math.max(heldUntil, clock.now() + fate.delay());
        clock.at(heldUntil, () -> {
            port.setRate(rate);
            port.transfer(sent, gap, received -> done.accept(fate.isDropped() ? silence : received));
        });
    }
}
