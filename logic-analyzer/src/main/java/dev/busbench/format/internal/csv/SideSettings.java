package dev.busbench.format.internal.csv;

import dev.busbench.format.CaptureFile;
import dev.busbench.input.Names;
import dev.busbench.input.internal.DelimitedText;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The headings that a Tektronix file lacks. Each channel has five columns: a setting's name, value and unit, and then the
 * time and the voltage. So the settings stand beside the first samples.
 *
 * @param headings empty for a column that holds no samples
 */
record SideSettings(List<String> headings, List<String> units) {
    private static final int TIME = 3;
    private static final int VALUE = 4;
    private static final int MOST_ROWS = 64;

    /** The first column of each channel, if this is the first row of such a file. */
    static List<Integer> blocks(DelimitedText row, CellNumber number) {
        return IntStream.range(0, row.size() - VALUE)
                .filter(i -> row.text(i).equalsIgnoreCase("Record Length") && holdsASample(row, number, i))
                .boxed()
                .toList();
    }

    /** Other Tektronix files have their settings above the samples, and repeat them for each channel. */
    private static boolean holdsASample(DelimitedText row, CellNumber number, int block) {
        String time = row.text(block + TIME);
        boolean repeats = time.equals(row.text(block)) || time.equals(row.text(block + 1));
        return !repeats && !time.isEmpty() && (number.read(block + TIME) || number.read(block + VALUE));
    }

    static SideSettings read(CaptureFile file, long firstLine, List<Integer> blocks) throws IOException {
        int width = blocks.get(blocks.size() - 1) + VALUE + 1;
        List<String> headings = new ArrayList<>(Collections.nCopies(width, ""));
        List<String> units = new ArrayList<>(headings);
        for (int i = 0; i < blocks.size(); i++) {
            headings.set(blocks.get(i) + TIME, "Time [s]");
            headings.set(blocks.get(i) + VALUE, "D" + i);
            units.set(blocks.get(i) + VALUE, "V");
        }
        try (InputStream in = file.openText()) {
            DelimitedText rows = new DelimitedText(file, in);
            while (rows.next() && rows.line() < firstLine + MOST_ROWS) {
                for (int block : blocks) {
                    String value = rows.text(block + 1);
                    switch (value.isEmpty() ? "" : rows.text(block).toLowerCase(Locale.ROOT)) {
                        case "source" -> headings.set(block + VALUE, value);
                        case "vertical units" -> units.set(block + VALUE, value);
                        case "horizontal units" -> headings.set(block + TIME, timeHeading(rows, value));
                        default -> {}
                    }
                }
            }
        }
        return new SideSettings(headings, units);
    }

    private static String timeHeading(DelimitedText row, String unit) {
        if (TimeUnits.of(unit).isEmpty()) {
            throw row.error("the horizontal unit is " + Names.quote(unit) + ", not a time; export a waveform");
        }
        return "Time [" + unit + "]";
    }
}
