package dev.busbench.format.internal.csv;

import dev.busbench.format.CaptureFile;
import dev.busbench.input.InputException;
import dev.busbench.input.internal.DelimitedText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands above the first row of data: comments, titles, the headings and a row of units. */
final class Preamble {
    private static final int MOST_ROWS = 1000;
    private static final int LONGEST_REMARK = 1 << 14;
    private static final Pattern VOLTS = Pattern.compile(
            "(?i)(?:.*[(\\[] *(?:unit: *)?|.*[_/ ](?=mv|(?-i:[uµμ]V)))?([mkµμ]|(?-i:u(?=V))|milli|micro|)(?:v|volts?|v dc)(?: *[)\\]].*)?");

    /** The forms of {@link #VOLTS} that can be nothing but a unit. The others may be part of a wire's name. */
    private static final Pattern PLAIN_VOLTS =
            Pattern.compile("(?i)(?:.*[(\\[](?:unit: *)?|.*[_/ ](?=mv))?[mk]?(?:v|volts?|v dc)[)\\]]?");

    /** Saleae's tables of decoded words have times too, and a packet's number can pass for a wire. */
    private static final Pattern DECODED = Pattern.compile(
            "(?i),(Packet ID,|Decoded Protocol Result|Parity Error,Framing Error|type,start_time,duration)");

    private static final Pattern UNIT_CELL = Pattern.compile("(?i)[(\\[].*[)\\]]|-*|m?v|volts?");

    /** OWON lists measurements between its headings and its samples. */
    private static final Pattern MEASUREMENT = Pattern.compile("(?i)(frequency|period|pk-pk) *:?,([-?\\d].*)");

    private final CaptureFile file;
    private final List<Row> comments = new ArrayList<>();
    private final Remarks remarks;
    private Row headings = new Row(0, List.of());
    private List<String> units = List.of();
    private long firstLine;
    private long statedRows = Long.MAX_VALUE;
    private boolean besideSamples;
    private boolean numbered;

    private record Row(long line, List<String> cells) {
        String text() {
            String text = String.join(",", cells).replace('\u00a0', ' ');
            return text.substring(0, Math.min(text.length(), LONGEST_REMARK));
        }
    }

    /** Reads on until {@code rows} is at the first row of data. */
    Preamble(CaptureFile file, DelimitedText rows) throws IOException {
        this.file = file;
        this.remarks = new Remarks(file);
        CellNumber number = new CellNumber(rows);
        for (int count = 0; count < MOST_ROWS && rows.next(); count++) {
            Row row = new Row(rows.line(), rows.cells());
            boolean comment = isComment(rows);
            List<Integer> blocks = SideSettings.blocks(rows, number);
            if (!blocks.isEmpty()) {
                firstLine = rows.line();
                SideSettings settings = SideSettings.read(file, firstLine, blocks);
                headings = new Row(firstLine, settings.headings());
                units = settings.units();
                besideSamples = true;
                statedRows = number.read(blocks.get(0) + 1) && number.value() >= 1 ? (long) number.value() : statedRows;
                return;
            }
            if (!comment && isData(rows, number)) {
                firstLine = rows.line();
                adoptComment(rows);
                remarks.checkVersion();
                return;
            }
            if (DECODED.matcher(row.text()).find() && !remarks.isOwn()) {
                throw rows.error("these are a protocol analyzer's results, not levels; export the raw data");
            }
            if (!comment && isUnits(row.cells())) {
                units = row.cells();
            } else if (comment ? isCommentedHeading(row, rows.separator()) : !isMeasurement(row)) {
                headings = new Row(row.line(), CommentedHeadings.names(row.cells(), rows.separator()));
                units = List.of();
                numbered = row.cells().get(0).equals("#");
            } else if (comment && row.text().length() < LONGEST_REMARK) {
                comments.add(row);
            }
            remarks.add(row.line(), row.text());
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

    /** NumPy writes its headings as a comment, and OWON heads its row numbers with {@code #}. */
    private boolean isCommentedHeading(Row row, char separator) {
        List<String> names = CommentedHeadings.names(row.cells(), separator);
        return row.cells().get(0).equals("#")
                ? separator != ' ' && CommentedHeadings.nameATimeBase(names)
                : headings().isEmpty()
                        && names.size() > 1
                        && TimeUnits.namesTime(row.cells().get(0).replaceFirst("^#\\s*", ""));
    }

    private boolean isMeasurement(Row row) {
        return headings().size() > 1 && MEASUREMENT.matcher(row.text()).matches();
    }

    /** Looks for the headings among the comments, now that the first row of data shows how wide the table is. */
    private void adoptComment(DelimitedText data) {
        int width = data.size();
        boolean headed = headings().size() >= width;
        if (remarks.isOwn() || (headed && CommentedHeadings.nameATimeBase(headings()))) {
            return;
        }
        List<Row> fitting = comments.stream()
                .map(row -> new Row(row.line(), CommentedHeadings.names(row.cells(), data.separator(), width)))
                .filter(row -> row.line() > headings.line() && CommentedHeadings.fit(row.cells(), width))
                .toList();
        for (Row row : fitting) {
            if (isUnits(row.cells())) {
                units = row.cells();
            } else if (CommentedHeadings.nameATimeBase(row.cells())
                    || (!headed && CommentedHeadings.areNames(row.cells(), data.separator()))) {
                headings = row;
                units = List.of();
            }
        }
        if (headings().size() < width && !fitting.isEmpty()) {
            long line = fitting.get(fitting.size() - 1).line();
            note("line " + line + " is taken for a comment; if it holds the headings, remove its first character");
        }
    }

    private boolean isData(DelimitedText row, CellNumber number) {
        boolean oneColumn = headings.cells().size() == 1 && row.separator() == ',';
        if (row.size() == 1
                && !oneColumn
                && row.length(0) > 1
                && remarks.declaredNames().size() != 1) {
            // A title may be a year or a date. Under headings, it is a row that was cut short.
            return hasTimeBase() && number.read(0);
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

    private boolean hasTimeBase() {
        return headings().stream().anyMatch(TimeUnits::namesTime)
                || (headings().size() > 1 && TimeUnits.of(heading(0)).isPresent())
                || !unit(column("Increment")).isEmpty()
                || setting("tInc").isPresent();
    }

    /** sigrok and DSView call their channels 0, 1 and so on, which looks like data. */
    private boolean areNames(List<String> cells) {
        return cells.equals(remarks.declaredNames())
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
        int increment = column("Increment");
        if (increment > 0 && column("Start") == increment - 1 && cells.size() > increment) {
            return true;
        }
        if (CommentedHeadings.nameATimeBase(headings())
                && cells.stream()
                        .allMatch(UNIT_CELL
                                .asMatchPredicate()
                                .or(cell -> TimeUnits.of(cell).isPresent()))) {
            return true;
        }
        String first = cells.get(0).replaceAll("[()\\[\\]]", "");
        return headings.cells().size() > 1
                && (TimeUnits.namesTime(heading(0)) || heading(0).matches("(?i)source|sample in buffer|"))
                && !cells.contains("logic")
                && (TimeUnits.of(first).isPresent()
                        || first.matches("(?i)sequence|counter|radix - .*")
                        || cells.stream().allMatch(UNIT_CELL.asMatchPredicate()));
    }

    Remarks remarks() {
        return remarks;
    }

    void dropHeadings() {
        headings = new Row(0, List.of());
    }

    long firstLine() {
        return firstLine;
    }

    /** The record length beside a Tektronix file's samples; otherwise more than any file holds. */
    long statedRows() {
        return statedRows;
    }

    List<String> headings() {
        return headings.cells();
    }

    String heading(int column) {
        return column < headings().size() ? headings().get(column) : "";
    }

    /** The column with this heading, or -1. */
    int column(String heading) {
        return headings().stream().map(heading::equalsIgnoreCase).toList().indexOf(true);
    }

    /** Whether a column holds the scope's settings, not samples. */
    boolean holdsSettings(int column) {
        return besideSamples && heading(column).isEmpty();
    }

    /** Whether the first heading is {@code #}, as in OWON's files. */
    boolean isNumbered() {
        return numbered;
    }

    void note(String text) {
        file.options().notes().accept(file + ": " + text);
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
        String stated = column == 0 ? remarks.timeUnit().orElse(hasBareSeconds() ? "s" : "") : "";
        return Stream.of(heading(column), unit(column), stated)
                .flatMapToInt(text -> TimeUnits.inHeading(text).stream())
                .findFirst();
    }

    /** Older WaveForms and Rigol's DS1000D write seconds, and do not say so. */
    private boolean hasBareSeconds() {
        return heading(0).equalsIgnoreCase("Time")
                ? remarks.mentions("Digilent WaveForms")
                : heading(0).equals("X") && heading(1).matches("CH \\d \\(V\\)");
    }

    /** What a number in a column is in volts, if its heading says that it is a voltage. */
    OptionalDouble voltsEach(int column) {
        String forAll =
                heading(column).matches("(?i)CH ?\\d") ? remarks.voltageUnit().orElse("") : "";
        return Stream.of(unit(column), heading(column).length() > 2 ? heading(column) : "", forAll)
                .map(text ->
                        VOLTS.matcher(text.replace('（', '(').replace('）', ')').replace('\u00a0', ' ')))
                .filter(Matcher::matches)
                .mapToDouble(found -> switch (found.group(1).toLowerCase(Locale.ROOT)) {
                    case "" -> 1;
                    case "k" -> 1e3;
                    case "m", "milli" -> 1e-3;
                    default -> 1e-6;
                })
                .findFirst();
    }

    /** Whether a column holds voltages even if each is 0 or 1. */
    boolean isSurelyAnalog(int column) {
        return PLAIN_VOLTS.matcher(unit(column)).matches()
                || (heading(column).length() > 2
                        && PLAIN_VOLTS.matcher(heading(column)).matches());
    }

    /** An error in the headings, or in the first row if there are none. */
    InputException error(String cause) {
        return InputException.at(file, headings().isEmpty() ? firstLine : headings.line(), cause);
    }
}
