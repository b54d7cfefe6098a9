package dev.busbench.format.internal.saleae;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.ReadOptions;
import dev.busbench.input.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one channel's file says about itself.
 *
 * @param period its longest time between samples in nanoseconds, or 0 if it does not say
 * @param end when its data ends, or {@link Long#MIN_VALUE} if it has none
 */
record Export(Path path, boolean analog, double period, long end) {
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:digital|analog)_(\\d{1,9})\\.bin(?:\\.gz)?");
    private static final Pattern ENDING = Pattern.compile("(?i)(?<=.)(?:\\.bin)?(?:\\.gz)?$");

    /** Reads the headers and passes over the rest, so a file that is cut short is refused at once. */
    static Export survey(Path path) {
        try (InputStream in = new CaptureFile(path, ReadOptions.defaults()).openBytes()) {
            Segments segments = new Segments(new LittleEndianInput(path, in));
            double period = 0;
            while (segments.next()) {
                period = Math.max(period, segments.period());
                segments.skipValues();
            }
            return new Export(path, segments.isAnalog(), period, segments.end());
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }

    /** The number in a name such as {@code digital_3.bin}. */
    static OptionalInt number(Path path) {
        Matcher name = NUMBERED.matcher(path.getFileName().toString());
        return name.matches() ? OptionalInt.of(Integer.parseInt(name.group(1))) : OptionalInt.empty();
    }

    /** Logic 2's name for the channel, or the file's if it was renamed. */
    String name() {
        OptionalInt number = number(path);
        return number.isPresent()
                ? "Channel " + number.getAsInt()
                : ENDING.matcher(path.getFileName().toString()).replaceFirst("");
    }
}
