package dev.busbench.bench;

/**
 * The lines and the clocking of an SPI master. Bytes go most significant bit first.
 *
 * @param select the slave's select line, which is active low
 * @param mode 0 to 3: twice the clock's idle level, plus one if data is sampled on a pulse's second edge
 * @param hertz the clock's rate
 */
public record SpiSetup(String sclk, String mosi, String miso, String select, int mode, double hertz) {
    /** Refuses a mode or a rate that there cannot be. */
    public SpiSetup {
        if (mode < 0 || mode > 3) {
            throw new IllegalArgumentException("the SPI mode " + mode + " is not from 0 to 3");
        }
        if (!(hertz > 0)) {
            throw new IllegalArgumentException("the SPI clock's rate must be above 0 Hz, and is " + hertz);
        }
    }
}
