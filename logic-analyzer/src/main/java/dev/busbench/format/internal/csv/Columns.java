package dev.busbench.format.internal.csv;

import dev.busbench.format.CaptureFile;
import dev.busbench.input.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides which columns are channels, and of what kind. */
final class Columns {
    private static final Pattern PACKED = Pattern.compile("(?i)D(\\d{1,2}) ?- ?D(\\d{1,2})");
    private static final Pattern SIGROK_LABEL = Pattern.compile("logic|V( [AD]C)?|");
    private static final int WAVEFORMS_PINS = 16;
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
        this.own = preamble.isOwn();
        this.waveFormsRaw = preamble.mentions("Logic Analyzer Raw Data");
    }

    /** The channels among all columns but {@code time}. What it skips goes to the file's notes. */
    static List<Column> choose(Preamble preamble, List<Survey> surveys, int time, CaptureFile file) {
        Columns columns = new Columns(preamble, file);
        List<String> declared = preamble.declaredNames();
        int count = 0;
        for (int i = 0; i < surveys.size(); i++) {
            String heading = preamble.heading(i);
            if (i != time && !isBookkeeping(heading, surveys.get(i), i < time)) {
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
        columns.skipped.forEach(why -> file.options().notes().accept(file + ": " + why));
        return List.copyOf(columns.kept);
    }

    /** Row numbers, and the headings under which Rigol puts its time base. */
    private static boolean isBookkeeping(String heading, Survey survey, boolean beforeTime) {
        if (survey.isEmpty()) {
            return heading.matches("(?i)|start|increment|(t0|tinc) *=.*");
        }
        return (survey.countsUp() || (beforeTime && survey.rising))
                && (heading.isEmpty() || TimeUnits.namesSamples(heading) || TimeUnits.namesTime(heading));
    }

    private void add(int index, String name, Survey survey) {
        List<String> bits = own ? List.of() : bitsOf(name);
        OptionalDouble volts = preamble.voltsEach(index);
        OptionalDouble threshold = file.options().threshold();
        boolean analog = survey.numbers > 0 && threshold.isPresent();
        String skipping = "skipped " + Names.quote(name);
        if (own) {
            kept.add(new Column.Logic(index, Headings.decode(name)));
        } else if (survey.isEmpty()) {
            skipped.add(skipping + ", which is empty");
        } else if (!bits.isEmpty()) {
            kept.add(new Column.Packed(index, name, bits));
        } else if (volts.isEmpty() && !analog && survey.isLogic()) {
            kept.add(new Column.Logic(index, name));
        } else if (survey.texts > survey.numbers) {
            skipped.add(skipping + ", which holds text such as " + Names.quote(survey.example) + " on line "
                    + survey.exampleLine);
        } else if (threshold.isPresent()) {
            kept.add(new Column.Analog(index, name, volts.orElse(1), threshold.getAsDouble()));
        } else {
            skipped.add(skipping + ", which is analog; give --threshold to read it as logic");
        }
    }

    private List<String> bitsOf(String heading) {
        if (waveFormsRaw && heading.equalsIgnoreCase("Data")) {
            return IntStream.range(0, WAVEFORMS_PINS)
                    .mapToObj(bit -> "DIO " + bit)
                    .toList();
        }
        Matcher range = PACKED.matcher(heading);
        if (!range.matches()) {
            return List.of();
        }
        int one = Integer.parseInt(range.group(1));
        int other = Integer.parseInt(range.group(2));
        return Math.abs(one - other) >= WIDEST
                ? List.of()
                : IntStream.rangeClosed(Math.min(one, other), Math.max(one, other))
                        .mapToObj(bit -> "D" + bit)
                        .toList();
    }
}
