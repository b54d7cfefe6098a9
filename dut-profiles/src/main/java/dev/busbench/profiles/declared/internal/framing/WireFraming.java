package dev.busbench.profiles.declared.internal.framing;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Values;
import dev.busbench.profiles.declared.internal.frame.DeclaredFrame;
import dev.busbench.profiles.declared.internal.frame.FrameCutter;
import dev.busbench.profiles.declared.internal.frame.Framer;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.frame.TextSyntax;
import dev.busbench.trace.Nanos;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A file's key {@code framing}.
 *
 * @param delimiting empty if only pauses and the layouts show where a frame ends
 * @param longest the most bytes in a frame, without its framing
 * @param timeout the pause that breaks a delimited frame off, in nanoseconds
 */
public record WireFraming(Optional<Delimiting> delimiting, Optional<TextSyntax> text, int longest, long timeout) {
    public static final WireFraming NONE = new WireFraming(Optional.empty(), Optional.empty(), Layout.LONGEST, 0);

    private static final long USUAL_TIMEOUT = Nanos.millis(100);

    private enum Type {
        SLIP,
        COBS,
        HDLC,
        HEX,
        TEXT
    }

    public static WireFraming read(Yaml section) {
        Fields keys = section.isMapping()
                ? section.fields(
                        "type",
                        "longest",
                        "timeout",
                        "flag",
                        "escape",
                        "xor",
                        "escaped",
                        "start",
                        "end",
                        "separator",
                        "checksum",
                        "mark",
                        "over")
                : new Fields(section, Map.of("type", section));
        Type type = keys.get("type").choice(Type.class);
        List<String> own = switch (type) {
            case SLIP, COBS -> List.of();
            case HDLC -> List.of("flag", "escape", "xor", "escaped");
            case HEX -> List.of("start", "end");
            case TEXT -> List.of("start", "end", "separator", "checksum", "mark", "over");
        };
        if (section.isMapping()) {
            section.fields(Stream.concat(Stream.of("type", "longest", "timeout"), own.stream())
                    .toArray(String[]::new));
        }
        String starts = keys.find("start").map(WireFraming::starts).orElse(type == Type.HEX ? ":" : "");
        Delimiting delimiting = switch (type) {
            case SLIP -> Stuffing.SLIP;
            case COBS -> new Cobs();
            case HDLC -> stuffing(keys);
            case HEX, TEXT ->
                new LineEnds(
                        starts,
                        keys.find("end")
                                .map(end -> end.choice(LineEnds.End.class))
                                .orElse(LineEnds.End.CRLF),
                        type == Type.HEX);
        };
        return new WireFraming(
                Optional.of(delimiting),
                type == Type.TEXT ? Optional.of(TextSyntax.read(keys, starts)) : Optional.empty(),
                keys.find("longest")
                        .map(size -> size.integer(1, Layout.LONGEST))
                        .orElse(Layout.LONGEST),
                keys.find("timeout")
                        .map(time -> time.as(Setting.period("", "", "").parser()))
                        .orElse(USUAL_TIMEOUT));
    }

    private static String starts(Yaml yaml) {
        return yaml.items().stream()
                .map(item -> item.as(text -> {
                    if (!text.matches("\\p{Punct}?")) {
                        throw new InputException(Names.quote(text)
                                + " is not one punctuation mark, such as '$'; put other text in the first field");
                    }
                    return text;
                }))
                .collect(Collectors.joining());
    }

    private static Stuffing stuffing(Fields keys) {
        Function<String, Integer> oneByte = text -> Values.integer(text, 0, 0xFF);
        int flag = keys.get("flag", "0x7E", oneByte);
        int escape = keys.get("escape", "0x7D", oneByte);
        int xor = keys.get("xor", "0x20", oneByte);
        Map<Integer, Integer> escaped = new HashMap<>();
        Stream.concat(
                        Stream.of(flag, escape),
                        keys.find("escaped").stream()
                                .flatMap(list -> list.items().stream())
                                .map(item -> item.as(oneByte)))
                .forEach(value -> escaped.put(value, value ^ xor));
        if (flag == escape || escaped.containsValue(flag)) {
            throw keys.parent().error("the flag must differ from the escape, and from what each escaped byte becomes");
        }
        return new Stuffing(flag, escape, escaped, xor);
    }

    /** Whether its characters all have 7 bits. */
    public boolean isAscii() {
        return delimiting.filter(LineEnds.class::isInstance).isPresent();
    }

    /** A frame as it goes on the wire. */
    public int[] wrap(int[] frame) {
        return delimiting.map(own -> own.wrap(frame)).orElse(frame);
    }

    /** The most bytes that a frame of this size takes on the wire. */
    public int widest(int size) {
        return delimiting.map(own -> own.widest(Math.min(size, longest))).orElse(size);
    }

    /** For bytes that begin with a frame. */
    public FrameCutter inStep(List<Layout> layouts, Consumer<DeclaredFrame> frames) {
        FrameCutter cutter = outOfStep(layouts, frames, frames);
        cutter.close();
        return cutter;
    }

    /** For bytes that may begin anywhere. What comes before the first sure start of a frame is {@code passedOver}. */
    public FrameCutter outOfStep(
            List<Layout> layouts, Consumer<DeclaredFrame> frames, Consumer<DeclaredFrame> passedOver) {
        return delimiting
                .<FrameCutter>map(own -> new DelimitedFramer(own, longest, layouts, frames, passedOver))
                .orElseGet(() -> new Framer(layouts, frames, passedOver));
    }
}
