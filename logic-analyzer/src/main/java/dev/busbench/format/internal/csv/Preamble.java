package dev.busbench.format.internal.csv;

import dev.busbench.input.InputException;
import dev.busbench.input.Values;
import dev.busbench.input.internal.DelimitedText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands above the first row of data: comments, titles, the headings and a row of units. */
final class Preamble {
    static final String OWN_MARK = "busbench CSV";

    private static final int MOST_ROWS = 1000;
    private static final int LONGEST_REMARK = 1 << 14;
    private static final Pattern RATE =
            Pattern.compile("(?i)^\\W*+(?:META,? ?)?sampl(?:e|ing)[ _,]?rate\\s*+[:=,][ ,]*+(\\d[^;]*)");
    private static final Pattern NAMES = Pattern.compile("^\\W*+Channels,? ?\\(\\d+/\\d+\\):(.*)");
    private static final Pattern UNIT = Pattern.compile("(?i)^Horizontal Units,(\\w+)");
    private static final Pattern VERSION = Pattern.compile("^\\W*+" + OWN_MARK + " (\\d+)");
    private static final Pattern RESOLUTION = Pattern.compile("^\\W*+Resolution: (\\d{1,18}) ns");
    private static final Pattern VOLTS =
            Pattern.compile("(?i)(?:.*[(\\[](?:unit: *)?|.*[_/ ](?=mv))?([mk]?)(?:v|volts?|v dc)[)\\]]?");

    /** Saleae's tables of decoded words have times too, and a packet's number can pass for a wire. */
    private static final Pattern DECODED = Pattern.compile(
            "(?i),(Packet ID,|Decoded Protocol Result|Parity Error,Framing Error|type,start_time,duration)");

    private static final Pattern UNIT_CELL = Pattern.compile("(?i)[(\\[].*[)\\]]|-*|m?v|volts?");

    private final Object file;
    private final List<Row> remarks = new ArrayList<>();
    private Row headings = new Row(0, List.of());
    private List<String> units = List.of();
    private long firstLine;

    private record Row(long line, List<String> cells) {
        String text() {
            String text = String.join(",", cells).replace('\u00a0', ' ');
            return text.substring(0, Math.min(text.length(), LONGEST_REMARK));
        }
    }

    /** Reads on until {@code rows} is at the first row of data. */
    Preamble(Object file, DelimitedText rows) throws IOException {
        this.file = file;
        CellNumber number = new CellNumber(rows);
        for (int count = 0; count < MOST_ROWS && rows.next(); count++) {
            Row row = new Row(rows.line(), rows.cells());
            boolean comment = isComment(rows);
            if (!comment && isData(rows, number)) {
                firstLine = rows.line();
                checkVersion();
                return;
            }
            if (DECODED.matcher(row.text()).find() && !isOwn()) {
                throw rows.error("these are a protocol analyzer's results, not levels; export the raw data");
            }
            if (!comment && isUnits(row.cells())) {
                units = row.cells();
            } else if (!comment || isCommentedHeading(row)) {
                headings = new Row(row.line(), headingsOf(row, rows.separator()));
                units = List.of();
            }
            remarks.add(new Row(row.line(), List.of(row.text())));
        }
        throw rows.error("no row of times or levels up to here");
    }

    /** Also the lines that sigrok-cli prints among its rows. */
    static boolean isComment(DelimitedText row) {
        int first = row.byteAt(0, 0);
        if (first == 'F' || first == 'M') {
            return row.text(0).startsWith("FRAME-") || row.text(0).startsWith("META");
        }
        return first == ';' || (first == '#' && !row.text(0).matches("#[A-Z/0]+[!?]|#N/A|##+"));
    }

    /** NumPy writes its headings as a comment. */
    private boolean isCommentedHeading(Row row) {
        return headings.cells().isEmpty()
                && row.cells().size() > 1
                && TimeUnits.namesTime(row.cells().get(0).replaceFirst("^#\\s*", ""));
    }

    private static List<String> headingsOf(Row row, char separator) {
        List<String> names = new ArrayList<>();
        for (String cell : row.cells()) {
            if (separator == ' ' && !names.isEmpty() && cell.matches("[(\\[].*")) {
                names.add(names.remove(names.size() - 1) + " " + cell);
            } else {
                names.add(names.isEmpty() ? cell.replaceFirst("^#\\s*", "") : cell);
            }
        }
        return names;
    }

    private boolean isData(DelimitedText row, CellNumber number) {
        boolean oneColumn = headings.cells().size() == 1 && row.separator() == ',';
        if (row.size() == 1
                && !oneColumn
                && row.length(0) > 1
                && declaredNames().size() != 1) {
            // A title may be a year or a date. Under headings, it is a row that was cut short.
            return (headings.cells().stream().anyMatch(TimeUnits::namesTime)
                            || setting("tInc").isPresent())
                    && number.read(0);
        }
        if (headings.cells().isEmpty() && areNames(row.cells())) {
            return false;
        }
        for (int column = 0; column < row.size(); column++) {
            boolean leads = column == 0 || TimeUnits.namesTime(heading(column));
            if (leads && (isTime(row, column, number) || hasOnlyLevels(row))) {
                return true;
            }
        }
        return false;
    }

    /** sigrok and DSView call their channels 0, 1 and so on, which looks like data. */
    private boolean areNames(List<String> cells) {
        return cells.equals(declaredNames())
                || cells.stream()
                        .anyMatch(cell -> TimeUnits.namesTime(cell)
                                && TimeUnits.inHeading(cell).isPresent());
    }

    private boolean hasOnlyLevels(DelimitedText row) {
        // A time that is mistyped must not turn the first row into headings.
        return row.size() > 1
                && row.size() == headings.cells().size()
                && headings.cells().stream()
                        .anyMatch(name ->
                                TimeUnits.namesTime(name) || TimeUnits.of(name).isPresent())
                && !TimeUnits.namesTime(row.text(0))
                && row.cells().stream().skip(1).allMatch(cell -> cell.matches("[01]"));
    }

    private static boolean isTime(DelimitedText row, int column, CellNumber number) {
        return number.read(column)
                ? number.unit().isEmpty() || TimeUnits.of(number.unit()).isPresent()
                : RowClock.isDate(row.text(column));
    }

    private boolean isUnits(List<String> cells) {
        String first = cells.get(0).replaceAll("[()\\[\\]]", "");
        return headings.cells().size() > 1
                && (TimeUnits.namesTime(heading(0)) || heading(0).matches("(?i)source|sample in buffer|"))
                && !cells.contains("logic")
                && (TimeUnits.of(first).isPresent()
                        || first.matches("(?i)sequence|counter|radix - .*")
                        || cells.stream().allMatch(UNIT_CELL.asMatchPredicate()));
    }

    private void checkVersion() {
        if (!find(VERSION).orElse("1").equals("1")) {
            throw InputException.at(file, 1, "a newer busbench wrote this file; this one reads version 1");
        }
    }

    private Optional<String> find(Pattern pattern) {
        return remarks.stream()
                .map(row -> pattern.matcher(row.text()))
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .findFirst();
    }

    void dropHeadings() {
        headings = new Row(0, List.of());
    }

    long firstLine() {
        return firstLine;
    }

    List<String> headings() {
        return headings.cells();
    }

    String heading(int column) {
        return column < headings().size() ? headings().get(column) : "";
    }

    /** The value of a heading such as {@code tInc = 4e-10s}, in which newer Rigols give their time base. */
    Optional<String> setting(String name) {
        return headings().stream()
                .filter(cell -> cell.matches("(?i)" + name + " *=.*"))
                .map(cell -> cell.replaceAll(".*= *|s$", ""))
                .findFirst();
    }

    /** The cell under a heading, in a file with a row of units. */
    String unit(int column) {
        return column >= 0 && column < units.size() ? units.get(column) : "";
    }

    OptionalInt timeUnit(int column) {
        String stated = column == 0 ? find(UNIT).orElse(hasBareSeconds() ? "s" : "") : "";
        return Stream.of(heading(column), unit(column), stated)
                .flatMapToInt(text -> TimeUnits.inHeading(text).stream())
                .findFirst();
    }

    /** Older WaveForms and Rigol's DS1000D write seconds, and do not say so. */
    private boolean hasBareSeconds() {
        return heading(0).equalsIgnoreCase("Time")
                ? mentions("Digilent WaveForms")
                : heading(0).equals("X") && heading(1).matches("CH \\d \\(V\\)");
    }

    /** What a number in a column is in volts, if its heading says that it is a voltage. */
    OptionalDouble voltsEach(int column) {
        return Stream.of(unit(column), heading(column).length() > 2 ? heading(column) : "")
                .map(VOLTS::matcher)
                .filter(Matcher::matches)
                .mapToDouble(
                        found -> found.group(1).isEmpty() ? 1 : found.group(1).equalsIgnoreCase("k") ? 1e3 : 1e-3)
                .findFirst();
    }

    /** The channels that sigrok lists in a comment. */
    List<String> declaredNames() {
        return find(NAMES).stream()
                .flatMap(names -> Arrays.stream(names.split("[,;\t]", -1)))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    OptionalDouble sampleRate() {
        for (Row row : remarks) {
            Matcher rate = RATE.matcher(row.text());
            if (rate.find()) {
                try {
                    return OptionalDouble.of(Values.frequency(rate.group(1).replaceFirst(",(?=\\s*\\p{L})", " ")));
                } catch (InputException e) {
                    throw InputException.at(file, row.line(), String.valueOf(e.getMessage()));
                }
            }
        }
        return OptionalDouble.empty();
    }

    /** What busbench's own files state. */
    Optional<Long> resolution() {
        return isOwn() ? find(RESOLUTION).map(Long::valueOf) : Optional.empty();
    }

    boolean isOwn() {
        return find(VERSION).isPresent();
    }

    boolean mentions(String text) {
        return remarks.stream().anyMatch(row -> row.text().contains(text));
    }

    /** An error in the headings, or in the first row if there are none. */
    InputException error(String cause) {
        return InputException.at(file, headings().isEmpty() ? firstLine : headings.line(), cause);
    }
}
