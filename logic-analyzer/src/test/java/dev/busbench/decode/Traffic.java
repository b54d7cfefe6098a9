package dev.busbench.decode;

import dev.busbench.input.Names;
import dev.busbench.trace.Level;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Random traffic of one bus or of none, and the options that read it. */
record Traffic(String decoder, Map<String, Wave> lines, Map<String, String> set, double shortest) {
    private static final int[] BAUDS = {1200, 9600, 19_200, 31_250, 57_600, 115_200, 250_000, 921_600};

    private static Traffic of(String decoder, String role, Wave line, Map<String, String> set, double shortest) {
        return new Traffic(decoder, Map.of(role, line), set, shortest);
    }

    private static Level level(long bit) {
        return Level.of((bit & 1) != 0);
    }

    static Traffic uart(Random random) {
        int baud = BAUDS[random.nextInt(BAUDS.length)];
        int bits = List.of(5, 6, 7, 7, 8, 8, 8, 8, 9).get(random.nextInt(9));
        UartFormat.Parity parity = UartFormat.Parity.values()[bits < 7 || bits == 9 ? 0 : random.nextInt(3)];
        UartFormat format =
                new UartFormat(baud * random.nextDouble(0.985, 1.015), bits, parity, 1, random.nextInt(4) == 0);
        Level idle = Level.of(!format.invert());
        Wave wave = new Wave().hold(idle, format.bitTime() * random.nextDouble(1, 50));
        for (int i = random.nextInt(40, 120); i > 0; i--) {
            int value = random.nextInt(1 << bits);
            for (int bit = 0; bit <= format.stopIndex(); bit++) {
                wave.hold(Level.of(format.isHigh(value, bit)), format.bitTime());
            }
            wave.hold(idle, random.nextInt(3) == 0 ? format.bitTime() * random.nextDouble(30) : 0);
        }
        Map<String, String> set = new HashMap<>(Map.of(
                "baud", "" + baud, "bits", "" + bits, "parity", Names.of(parity), "invert", "" + format.invert()));
        set.values().removeAll(List.of("8", "none", "false"));
        return of("uart", "rx", wave, set, format.bitTime() / 2);
    }

    static Traffic spi(Random random) {
        boolean hasSelect = random.nextInt(3) > 0;
        int bits = hasSelect ? List.of(8, 8, 8, 9, 12).get(random.nextInt(5)) : 8;
        int cpol = random.nextInt(2);
        int cpha = random.nextInt(2);
        int active = hasSelect && random.nextInt(4) == 0 ? 1 : 0;
        double half = random.nextDouble(50, 5000);
        double delay = half * random.nextDouble(0.2);
        double pause = random.nextBoolean() ? 0 : half * random.nextDouble(2, 8);
        Wave clk = new Wave();
        Wave mosi = new Wave().hold(Level.LOW, delay);
        Wave cs = new Wave();
        for (int frame = random.nextInt(6, 20); frame >= 0; frame--) {
            cs.hold(level(~active), half * random.nextDouble(8, 200));
            clk.hold(level(cpol), cs.length() - clk.length() + 2 * half);
            for (int word = frame == 0 ? 0 : 1 + frame % 4; word > 0; word--) {
                mosi.hold(Level.LOW, clk.length() + delay - (1 - cpha) * half - mosi.length());
                for (int bit = 0; bit < bits; bit++) {
                    clk.hold(level(~cpol), half).hold(level(cpol), half);
                    mosi.hold(level(random.nextInt(2)), 2 * half);
                }
                clk.hold(level(cpol), pause);
            }
            cs.hold(level(frame == 0 ? ~active : active), clk.length() + half - cs.length());
        }
        Map<String, String> set = new HashMap<>(Map.of(
                "cpol", "" + cpol, "cpha", "" + cpha, "bits", "" + bits, "cs-active", active == 1 ? "high" : "low"));
        set.values().removeAll(List.of("8", "low"));
        return new Traffic(
                "spi",
                hasSelect ? Map.of("clk", clk, "mosi", mosi, "cs", cs) : Map.of("clk", clk, "mosi", mosi),
                set,
                half);
    }

    static Traffic i2c(Random random) {
        double step = random.nextDouble(300, 5000);
        Wave scl = new Wave();
        Wave sda = new Wave();
        for (int transfer = random.nextInt(1, 12); transfer > 0; transfer--) {
            double idle = step * random.nextDouble(3, 300);
            scl.hold(Level.HIGH, idle).steps("11", step);
            sda.hold(Level.HIGH, idle).steps("00", step);
            for (int bytes = random.nextInt(2, 9); bytes > 0; bytes--) {
                for (char bit : (Wave.binary(random.nextInt(8, 256), 8) + "0").toCharArray()) {
                    scl.steps("0011", step);
                    sda.hold(level(bit), 4 * step);
                }
                double stretch = random.nextInt(5) == 0 ? 20 * step : 0;
                scl.hold(Level.LOW, stretch);
                sda.hold(Level.LOW, stretch);
            }
            scl.steps("00111", step);
            sda.steps("00001", step);
        }
        return new Traffic("i2c", Map.of("scl", scl, "sda", sda), Map.of(), step);
    }

    static Traffic can(Random random) {
        int rate = List.of(50_000, 125_000, 250_000, 500_000, 1_000_000).get(random.nextInt(5));
        double bit = 1e9 / rate * random.nextDouble(0.997, 1.003);
        boolean fd = rate >= 500_000 && random.nextBoolean();
        Map<String, String> set = new HashMap<>(Map.of("bitrate", "" + rate));
        Wave wave = new Wave().hold(Level.HIGH, 20 * bit);
        for (int i = random.nextInt(1, 12); i > 0; i--) {
            CanMessage message = CanMessage.random(random, fd);
            message.draw(wave, bit, bit / 4, 0.8)
                    .hold(Level.HIGH, random.nextBoolean() ? 0 : bit * random.nextDouble(300));
            if (message.brs()) {
                set.put("data-bitrate", "" + 4 * rate);
            }
        }
        return of("can", "can", wave, set, fd ? bit / 12 : bit / 3);
    }

    static Traffic oneWire(Random random) {
        Wave wave = new Wave();
        for (int i = random.nextInt(1, 6); i > 0; i--) {
            wave.hold(Level.HIGH, random.nextDouble(1e5, 5e6)).hold(Level.LOW, random.nextDouble(480e3, 600e3));
            wave.hold(Level.HIGH, 30e3).hold(Level.LOW, 120e3).hold(Level.HIGH, 350e3);
            long bytes = random.nextLong() << 8 | 0xCC;
            for (int bit = 0; bit < 8 * (i + 1); bit++) {
                double low = (bytes >> bit & 1) == 1 ? 6e3 : 62e3;
                wave.hold(Level.LOW, low).hold(Level.HIGH, 70e3 - low);
            }
        }
        return of("onewire", "dq", wave, Map.of(), 4e3);
    }

    static Traffic ws281x(Random random) {
        boolean hasWhite = random.nextInt(3) == 0;
        int bits = (1 + 6 * random.nextInt(3)) * (hasWhite ? 32 : 24);
        Wave wave = new Wave().hold(Level.LOW, 1e5);
        for (int frame = random.nextInt(1, 5); frame > 0; frame--) {
            for (int bit = 0; bit < bits; bit++) {
                double high = random.nextBoolean() ? 800 : 380;
                wave.hold(Level.HIGH, high).hold(Level.LOW, 1250 - high);
            }
            wave.hold(Level.LOW, random.nextDouble(6e4, 1e6));
        }
        return of("ws281x", "din", wave, hasWhite ? Map.of("order", "grbw") : Map.of(), 200);
    }

    /** How many kinds of line {@link #other} draws. */
    static final int OTHER_KINDS = 9;

    /** A line that carries none of the standard buses, at a pace that is often one of theirs. */
    static Traffic other(Random random, int kind) {
        double unit = random.nextBoolean() ? 1e9 / BAUDS[random.nextInt(BAUDS.length)] : random.nextDouble(300, 1e5);
        double duty = random.nextDouble(0.1, 0.9);
        Level rest = level(random.nextInt(2));
        Level other = Level.of(rest == Level.LOW);
        Wave wave = new Wave().hold(rest, 30 * unit);
        for (int i = 1, count = random.nextInt(100, 400); i <= count; i++) {
            int one = random.nextInt(2);
            double swept = 5 + 4 * Math.sin(i / 20.0);
            switch (kind) {
                case 0 -> wave.hold(rest, unit);
                case 1 -> wave.hold(other, unit).hold(rest, unit);
                case 2 -> wave.hold(other, unit).hold(rest, i % 8 == 0 ? unit * random.nextDouble(5, 40) : unit);
                case 3 -> wave.hold(other, 10 * unit * duty).hold(rest, 10 * unit * (1 - duty));
                case 4 -> wave.hold(other, unit * Math.rint(swept)).hold(rest, unit * (10 - Math.rint(swept)));
                case 5 -> wave.hold(level(i), unit * (0.3 - 3 * Math.log(random.nextDouble())));
                case 6 -> wave.hold(level(one), unit).hold(level(~one), unit).hold(rest, i % 32 == 0 ? 40 * unit : 0);
                case 7 -> wave.hold(other, unit * (1 + 2 * one)).hold(rest, unit * (i % 25 == 0 ? 31 : 3 - 2 * one));
                default ->
                    wave.hold(level(one), unit)
                            .hold(level(random.nextInt(2)), unit)
                            .hold(level(random.nextInt(2)), unit);
            }
        }
        return of("", "other", wave, Map.of(), unit / 3);
    }
}
