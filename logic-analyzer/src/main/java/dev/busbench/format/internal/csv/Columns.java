package dev.busbench.format.internal.csv;

import dev.busbench.format.CaptureFile;
import dev.busbench.format.internal.lane.Threshold;
import dev.busbench.input.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides which columns are channels, and of what kind. */
final class Columns {
    private static final Pattern PACKED = Pattern.compile("(?i)D(\\d{1,2}) ?- ?D(\\d{1,2})");
    private static final Pattern SIGROK_LABEL = Pattern.compile("(?i:logic)|V( [AD]C)?|");
    private static final Pattern VECTOR = Pattern.compile("(.+)\\[(\\d{1,4}):(\\d{1,4})]");
    private static final Pattern ONE_NUMBER = Pattern.compile("(?i)Data ?\\[(Hex|Dec|Bin)]");
    private static final Pattern OWON_VOLTAGE = Pattern.compile("(?i)(CH ?\\d|MATH)[_ ]Voltage ?\\([muµμ]?V\\)");
    private static final int PINS = 16;
    private static final int WIDEST = 32;

    private final Preamble preamble;
    private final CaptureFile file;
    private final boolean own;
    private final boolean waveFormsRaw;
    private final List<Column> kept = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    private Columns(Preamble preamble, CaptureFile file) {
        this.preamble = preamble;
        this.file = file;
        this.own = preamble.remarks().isOwn();
        this.waveFormsRaw = preamble.remarks().mentions("WaveForms Logic")
                && preamble.remarks().mentions("Raw Data");
    }

    /** The channels among all columns but {@code times}. What it skips goes to the file's notes. */
    static List<Column> choose(Preamble preamble, List<ColumnSummary> surveys, List<Integer> times, CaptureFile file) {
        Columns columns = new Columns(preamble, file);
        List<String> declared = preamble.remarks().declaredNames();
        int count = 0;
        for (int i = 0; i < surveys.size(); i++) {
            String heading = preamble.heading(i);
            Matcher owon = OWON_VOLTAGE.matcher(heading);
            if (owon.matches() && columns.hasOwonsLayout()) {
                heading = owon.group(1);
            } else if (preamble.isNumbered()) {
                heading = heading.replaceFirst("(?i)(?<=.)\\([muµμ]?V\\)$", "");
            }
            if (!times.contains(i)
                    && !preamble.holdsSettings(i)
                    && !isBookkeeping(heading, surveys.get(i), i < times.get(0))) {
                String unlabelled = count < declared.size() ? declared.get(count) : "D" + count;
                boolean label = SIGROK_LABEL.matcher(heading).matches()
                        && (count < declared.size() || !heading.startsWith("V"));
                columns.add(i, label && !columns.own ? unlabelled : heading, surveys.get(i));
                count++;
            }
        }
        if (columns.kept.isEmpty()) {
            throw preamble.error("no column of logic levels"
                    + columns.skipped.stream().limit(3).map(why -> "; " + why).collect(Collectors.joining()));
        }
        columns.skipped.forEach(preamble::note);
        // Keysight leaves a cell empty where a channel has no sample, in its digital columns too.
        boolean gaps = preamble.heading(0).equalsIgnoreCase("x-axis");
        return columns.kept.stream()
                .map(column -> gaps && !(column instanceof Column.Analog) ? new Column.Gapped(column) : column)
                .toList();
    }

    /** In a table that is read without knowing OWON's ways, a heading is its channel's name as it stands. */
    private boolean hasOwonsLayout() {
        boolean countsIntervals = preamble.remarks().interval().isPresent()
                && preamble.headings().stream().noneMatch(TimeUnits::namesTime)
                && preamble.remarks().sampleRate().isEmpty()
                && file.options().sampleRate().isEmpty();
        return !own && (preamble.isNumbered() || countsIntervals);
    }

    /** Row numbers, and the headings under which Rigol puts its time base. */
    private static boolean isBookkeeping(String heading, ColumnSummary survey, boolean beforeTime) {
        if (survey.isEmpty()) {
            return heading.matches("(?i)|start|increment|(t0|tinc) *=.*");
        }
        return (survey.countsUp() || (beforeTime && survey.rising))
                && (heading.isEmpty() || TimeUnits.namesSamples(heading) || TimeUnits.namesTime(heading));
    }

    private void add(int index, String name, ColumnSummary survey) {
        Optional<Column> packed = packed(index, name);
        OptionalDouble volts = preamble.voltsEach(index);
        OptionalDouble threshold = file.options().threshold();
        boolean analog =
                preamble.isSurelyAnalog(index) || (survey.numbers > 0 && (threshold.isPresent() || volts.isPresent()));
        String skipping = "skipped " + Names.quote(name);
        if (own) {
            kept.add(new Column.Logic(index, Headings.decode(name)));
        } else if (survey.isEmpty()) {
            skipped.add(skipping + ", which is empty");
        } else if (packed.isPresent()) {
            kept.add(packed.get());
        } else if (!analog && survey.isLogic()) {
            kept.add(new Column.Logic(index, name));
        } else if (survey.texts > survey.numbers) {
            skipped.add(skipping + ", which holds text such as " + Names.quote(survey.example) + " on line "
                    + survey.exampleLine);
        } else if (threshold.isPresent()) {
            kept.add(new Column.Analog(index, name, volts.orElse(1), new Threshold(file.options())));
        } else {
            skipped.add(skipping + ", which is analog; give --threshold to read it as logic");
        }
    }

    private Optional<Column> packed(int index, String heading) {
        if (waveFormsRaw && heading.equalsIgnoreCase("Data")) {
            return packed(index, 10, PINS - 1, 0, bit -> "DIO " + bit);
        }
        Matcher logic1 = ONE_NUMBER.matcher(heading);
        if (logic1.matches()) {
            return packed(index, radix(logic1.group(1)), PINS - 1, 0, bit -> "Data[" + bit + "]");
        }
        Matcher rigol = PACKED.matcher(heading);
        if (rigol.matches()) {
            int one = Integer.parseInt(rigol.group(1));
            int other = Integer.parseInt(rigol.group(2));
            return packed(index, 10, Math.max(one, other), Math.min(one, other), bit -> "D" + bit);
        }
        Matcher vivado = VECTOR.matcher(heading);
        return vivado.matches()
                ? packed(
                        index,
                        radix(preamble.unit(index)),
                        Integer.parseInt(vivado.group(2)),
                        Integer.parseInt(vivado.group(3)),
                        bit -> vivado.group(1) + "[" + bit + "]")
                : Optional.empty();
    }

    private Optional<Column> packed(int index, int radix, int highest, int lowest, IntFunction<String> name) {
        if (radix == 0 || highest < lowest || highest - lowest >= WIDEST) {
            return Optional.empty();
        }
        List<String> names =
                IntStream.rangeClosed(lowest, highest).mapToObj(name).toList();
        return Optional.of(new Column.Packed(index, preamble.heading(index), names, radix));
    }

    /** 0 if the word names none. */
    private static int radix(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "hex" -> 16;
            case "dec", "unsigned" -> 10;
            case "octal" -> 8;
            case "bin", "binary" -> 2;
            default -> 0;
        };
    }
}
