package dev.busbench.detect.internal;

import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Knows I2C by transfers of whole bytes, each with its acknowledge, from a start to a stop. */
final class I2cProbe {
    private I2cProbe() {}

    static void search(Survey survey) {
        List<I2cReading> readings = new ArrayList<>();
        for (ClockLine clock : survey.clocks(0.5)) {
            Track scl = clock.track();
            survey.free().stream()
                    .filter(sda -> !sda.equals(scl) && mayBeData(scl, sda))
                    .forEach(sda -> readings.add(new I2cReading(scl, sda)));
        }
        readings.sort(Comparator.comparingInt(I2cReading::merit).reversed());
        for (I2cReading reading : readings) {
            if (survey.isFree(reading.scl()) && survey.isFree(reading.sda())) {
                DetectedBus bus = DetectedBus.of("i2c").on("scl", reading.scl()).on("sda", reading.sda());
                if (reading.isSure()) {
                    survey.found(bus);
                } else if (reading.isLikely()) {
                    survey.doubt("like I2C, with " + reading.summary(), bus);
                }
            }
        }
    }

    /** Spares decoding most pairs: SDA changes with SCL low, or at its fall, but for starts and stops. */
    private static boolean mayBeData(Track scl, Track sda) {
        int seen = 0;
        int inLow = 0;
        for (int i = 0; i < sda.size() && seen < 256; i++) {
            int pulse = scl.changeAt(sda.time(i));
            if (sda.isEdge(i) && scl.level(pulse).isKnown()) {
                long fromEdge = Math.min(sda.time(i) - scl.time(pulse), scl.time(pulse + 1) - sda.time(i));
                seen++;
                inLow += scl.level(pulse) == Level.LOW || fromEdge <= scl.width(pulse) / 5 ? 1 : 0;
            }
        }
        return seen >= 4 && 5 * inLow >= 2 * seen;
    }
}
