package dev.busbench.profiles.standard.internal.i2c;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.internal.i2c.I2cReceiver;
import dev.busbench.input.Names;
import dev.busbench.profiles.standard.internal.EdgeTimer;
import dev.busbench.profiles.standard.internal.Gauge;
import dev.busbench.profiles.standard.internal.Labels;
import dev.busbench.profiles.standard.internal.Playback;
import dev.busbench.profiles.standard.internal.StandardProfile;
import dev.busbench.profiles.standard.internal.Swing;
import dev.busbench.rule.CoverageLog;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Rule;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Nanos;
import dev.busbench.trace.internal.Voltages;
import java.util.List;
import java.util.OptionalDouble;

/** The {@code i2c} profile. */
public final class I2cProfile extends StandardProfile {
    public I2cProfile() {
        super(
                "i2c",
                "any I2C bus, against the times and the framing of NXP's UM10204",
                List.of(I2cSheet.SCL, I2cSheet.SDA),
                I2cSheet.SHEET);
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return Labels.beside(new I2cMonitor(judging), judging, I2cReceiver::new);
    }

    @Override
    public List<Rule> analogRules() {
        return List.of(I2cSheet.T_R.rule(), I2cSheet.T_F.rule());
    }

    @Override
    protected void draw(Playback bus) {
        new I2cTraffic(bus).draw();
    }

    @Override
    protected void settle(Decoder.Input input, Judging judging) {
        if (input.settings().get(I2cSheet.MODE) == I2cMode.AUTO) {
            UsualClock.of(input)
                    .ifPresent(hertz -> judging.choose(
                            I2cSheet.MODE,
                            Names.of(I2cMode.fitting(hertz)),
                            "SCL usually runs at " + Nanos.digits(Math.rint(hertz / 100) / 10) + " kHz"));
        }
    }

    /** UM10204 times an edge between 30 % and 70 % of the supply. */
    @Override
    protected void measure(String line, Voltages voltages, Judging judging) {
        OptionalDouble given = judging.settings().get(I2cSheet.VDD);
        double vdd = given.orElseGet(() -> Swing.of(voltages).map(Swing::high).orElse(Double.NaN));
        if (Double.isNaN(vdd)) {
            return;
        }
        Gauge rise = new Gauge(I2cSheet.T_R, judging);
        Gauge fall = new Gauge(I2cSheet.T_F, judging);
        double known = (double) judging.resolution(line);
        boolean[] hasRisen = {false};
        EdgeTimer.measure(voltages, 0.3 * vdd, 0.7 * vdd, new EdgeTimer.Listener() {
            @Override
            public void edge(long at, boolean isRise, double nanos) {
                hasRisen[0] = true;
                (isRise ? rise : fall).add(at, line, nanos, known);
            }

            @Override
            public void runt(long at, double nanos) {
                // A shorter one is SDA passing from one device to the other.
                if (nanos > 2 * rise.limits().max() + known) {
                    rise.add(at, line, nanos, known);
                }
            }
        });
        if (!hasRisen[0] && Swing.of(voltages).isPresent()) {
            CoverageLog.of(judging)
                    .leftOut(
                            0,
                            line,
                            () -> line + " has no edge between 30 % and 70 % of " + Nanos.digits(vdd)
                                    + " V; check vdd and the low level");
        }
    }
}
