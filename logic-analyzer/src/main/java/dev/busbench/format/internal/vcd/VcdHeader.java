package dev.busbench.format.internal.vcd;

import dev.busbench.format.ReadOptions;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Values;
import dev.busbench.trace.Channel;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The declarations of a dump: its time unit, and the channels that each identifier feeds. */
final class VcdHeader {

    private static final int MOST_CHANNELS = 1 << 16;
    private static final int DEEPEST_SCOPE = 256;
    private static final Pattern TIMESCALE = Pattern.compile("(\\d{1,3})(?:\\.0*)?([munpfµ]?)s");
    private static final Pattern SAMPLE_RATE = Pattern.compile("(?:channels at|[Ss]ampled at) ([\\d.]+ ?[kMG]?Hz)");
    private static final Pattern REBUILT =
            Pattern.compile("channel (\\d{1,5}) is rebuilt from bytes, to within (\\d{1,15}) ns");
    private static final Pattern RANGE = Pattern.compile("(.*?) ?\\[(-?\\d{1,6}):(-?\\d{1,6})]");
    private static final Set<String> NOT_LOGIC =
            Set.of("real", "realtime", "real_parameter", "shortreal", "string", "event");

    /** A variable's bits are consecutive channels, most significant first. {@code alias} shares its identifier. */
    record Variable(int firstChannel, int width, @Nullable Variable alias) {}

    private static final Variable NOT_CHOSEN = new Variable(0, 0, null);

    private final VcdTokens tokens;
    private final SignalChoice choice;
    private final OptionalDouble sampleRate;
    private final Set<String> declared = new HashSet<>();
    private final Map<String, Variable> variables = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<String> scopeOfChannel = new ArrayList<>();
    /** The full path of each open scope, innermost first. */
    private final Deque<String> scopes = new ArrayDeque<>();

    /** The resolutions of the rebuilt channels, by their number in the whole file. */
    private final Map<Long, Long> rebuilt = new HashMap<>();

    private final List<Long> numberInFile = new ArrayList<>();
    private long bitsLeftOut;
    private boolean hasTrigger;

    private String writer = "";
    private @Nullable Timescale scale;
    private double samplePeriod;

    private VcdHeader(VcdTokens tokens, ReadOptions options) {
        this.tokens = tokens;
        this.sampleRate = options.sampleRate();
        this.choice = new SignalChoice(options.signals());
    }

    static VcdHeader read(VcdTokens tokens, ReadOptions options) throws IOException {
        VcdHeader header = new VcdHeader(tokens, options);
        while (tokens.next()) {
            String keyword = tokens.text().toLowerCase(Locale.ROOT);
            if (keyword.equals("$enddefinitions")) {
                tokens.section(keyword);
                header.validate();
                return header;
            }
            if (keyword.startsWith("$")) {
                header.declare(keyword, tokens.section(keyword));
            }
        }
        throw tokens.error("there is no $enddefinitions; the file is cut short");
    }

    private void declare(String keyword, List<String> words) {
        switch (keyword) {
            case "$timescale" -> timescale(String.join("", words));
            case "$comment" -> comment(String.join(" ", words));
            case "$version" -> writer = String.join(" ", words);
            case "$scope" -> scope(words.isEmpty() ? "" : words.get(words.size() - 1));
            case "$upscope" -> scopes.poll();
            case "$var" -> variable(words);
            default -> {}
        }
    }

    private void timescale(String text) {
        Matcher parts = TIMESCALE.matcher(text.toLowerCase(Locale.ROOT));
        if (!parts.matches() || Long.parseLong(parts.group(1)) == 0) {
            throw tokens.error(Names.quote(text) + " is not a timescale such as 1 ns");
        }
        int thousands =
                parts.group(2).isEmpty() ? 5 : "fpnum".indexOf(parts.group(2).replace('µ', 'u'));
        scale = Timescale.ofFemtos(Long.parseLong(parts.group(1)) * Math.round(Math.pow(1000, thousands)));
    }

    private void comment(String text) {
        Matcher drawn = REBUILT.matcher(text);
        if (drawn.matches()) {
            rebuilt.put(Long.valueOf(drawn.group(1)), Long.valueOf(drawn.group(2)));
        }
        Matcher rate = SAMPLE_RATE.matcher(text);
        if (rate.find()) {
            try {
                samplePeriod = 1e9 / Values.frequency(rate.group(1));
            } catch (InputException e) {
                throw tokens.error(String.valueOf(e.getMessage()));
            }
        }
    }

    private void scope(String name) {
        if (scopes.size() == DEEPEST_SCOPE) {
            throw tokens.error("scopes are nested more than " + DEEPEST_SCOPE + " deep");
        }
        scopes.push(scopePath() + name + ".");
    }

    private String scopePath() {
        return scopes.isEmpty() ? "" : scopes.element();
    }

    private void variable(List<String> words) {
        if (words.size() < 4 || !words.get(1).matches("\\d{1,9}")) {
            throw tokens.error("$var needs a type, a width, an identifier and a name");
        }
        int width = NOT_LOGIC.contains(words.get(0).toLowerCase(Locale.ROOT)) ? 0 : Integer.parseInt(words.get(1));
        String name = String.join(" ", words.subList(3, words.size())).replace(" [", "[");
        hasTrigger |= name.equals("_TRIGGER");
        if (!choice.takes(scopePath(), name)) {
            variables.putIfAbsent(words.get(2), NOT_CHOSEN);
            bitsLeftOut += width;
            return;
        }
        // A simulator declares a port again in each module that it passes through. It stays one wire.
        if (!declared.add(words.get(2) + " " + width + " " + name)) {
            return;
        }
        if (width > MOST_CHANNELS - names.size()) {
            throw tokens.error("there are more than " + MOST_CHANNELS
                    + " channels; choose fewer with --signals, such as --signals "
                    + Names.quote(
                            names.isEmpty()
                                    ? "clk"
                                    : scopeOfChannel.get(0) + names.get(0).replaceFirst("\\[.*", "")));
        }
        Variable alias = variables.get(words.get(2));
        variables.put(words.get(2), new Variable(names.size(), width, NOT_CHOSEN.equals(alias) ? null : alias));

        Matcher range = RANGE.matcher(name);
        boolean ranged = range.matches();
        int first = ranged ? Integer.parseInt(range.group(2)) : width - 1;
        int step = ranged && Integer.parseInt(range.group(3)) > first ? 1 : -1;
        for (int bit = 0; bit < width; bit++) {
            numberInFile.add(bitsLeftOut + names.size());
            names.add(width == 1 ? name : (ranged ? range.group(1) : name) + "[" + (first + bit * step) + "]");
            scopeOfChannel.add(scopePath());
        }
    }

    private void validate() {
        if (writer.startsWith("Vivado") && hasTrigger) {
            countSamples(
                    "Vivado's logic analyzer numbers its samples, whatever $timescale says; give its clock's rate with --samplerate");
        } else if (scale == null) {
            countSamples(
                    "there is no $timescale, so the times have no unit; add one, such as $timescale 1 ns $end, or give --samplerate if they count samples");
        }
        choice.checkMatched(tokens.file);
        // A bench that is a console alone records no wire.
        if (names.isEmpty() && !(writer.equals("busbench") && bitsLeftOut == 0)) {
            throw tokens.error(
                    bitsLeftOut > 0 ? "no chosen signal is a logic channel" : "the file declares no logic channel");
        }
    }

    private void countSamples(String otherwise) {
        scale = Timescale.ofSamples(tokens.file, sampleRate.orElseThrow(() -> tokens.error(otherwise)));
    }

    /** pigpio's converter starts from all pins low, and so its first time lists only those that are high. */
    boolean omitsFirstLows() {
        return writer.startsWith("pig2vcd");
    }

    /** A channel keeps its plain name, unless another has the same; then both get their scopes in front. */
    List<Channel> channels() {
        double period =
                Math.max(sampleRate.isPresent() ? 1e9 / sampleRate.getAsDouble() : samplePeriod, scale().tick());
        Map<String, Long> uses = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        return IntStream.range(0, names.size())
                .mapToObj(i -> {
                    String name = (uses.getOrDefault(names.get(i), 0L) > 1 ? scopeOfChannel.get(i) : "") + names.get(i);
                    Long within = rebuilt.get(numberInFile.get(i));
                    return within == null ? Channel.sampled(name, period) : new Channel(name, within, true);
                })
                .toList();
    }

    int channelCount() {
        return names.size();
    }

    Map<String, Variable> variables() {
        return variables;
    }

    Timescale scale() {
        return Objects.requireNonNull(scale);
    }
}
