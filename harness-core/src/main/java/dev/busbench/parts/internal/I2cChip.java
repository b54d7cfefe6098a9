package dev.busbench.parts.internal;

import dev.busbench.input.InputException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How an I²C part is addressed and written.
 *
 * @param pointerBytes how many bytes of a write set the pointer
 * @param page the bytes within which a write wraps; 0 for registers, which take each byte at once
 */
public record I2cChip(int size, int pointerBytes, int page) {
    private static final Pattern EEPROM =
            Pattern.compile("(?i)(?:at|m|cat)?24(?:c|lc|aa|fc)0?(1|2|4|8|16|32|64|128|256|512)[a-z]?");
    private static final int BYTES_IN_KILOBIT = 128;

    /** A device with a register pointer. */
    public static I2cChip registers(int pointerBytes) {
        if (pointerBytes < 1 || pointerBytes > 2) {
            throw new InputException("a register pointer has 1 or 2 bytes, not " + pointerBytes);
        }
        return new I2cChip(1 << (Byte.SIZE * pointerBytes), pointerBytes, 0);
    }

    /** The EEPROM of this name, with the page of Microchip's AT24C. */
    public static Optional<I2cChip> eeprom(String type) {
        Matcher name = EEPROM.matcher(type.strip());
        if (!name.matches()) {
            return Optional.empty();
        }
        int kilobits = Integer.parseInt(name.group(1));
        int page = kilobits <= 2 ? 8 : kilobits <= 16 ? 16 : kilobits <= 64 ? 32 : kilobits <= 256 ? 64 : 128;
        return Optional.of(new I2cChip(kilobits * BYTES_IN_KILOBIT, kilobits <= 16 ? 1 : 2, page));
    }

    /** How many addresses it answers to: a small EEPROM takes its pointer's top bits from the address. */
    public int addresses() {
        return Math.max(1, size >> (Byte.SIZE * pointerBytes));
    }

    boolean isEeprom() {
        return page > 0;
    }
}
