package dev.busbench.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.busbench.profile.Profile;
import java.util.List;
import java.util.stream.Stream;

/** A Jazzer target for lines of text and their fields. The first byte chooses the file. */
public final class TextLineFuzzer {
    private static final String BODY = """
            requests:
              ask: {kind: {value: 'Q'}, what: word}
            replies:
              value: {level: {type: number, prefix: 'T=', suffix: C}}
            messages:
              a: {kind: {value: 'A?'}, count: integer, level: {type: number, optional: true}}
              b: {kind: {value: B}, mask: {type: hex, scale: 0.5, names: {1: one}}, text: string}
              other: {kind: word, more: rest}
            exchanges: {ask: value}
            rules:
              a: {reply-within: 1ms}
              b: {allowed: a.level, min: 0, max: 1}
              c: {counter: a.count, min: 0, max: 9}
              d: {allowed: b.mask, max: 7}
              e: {allowed: b.text, values: [x]}
            """;
    private static final List<Profile> PROFILES = Stream.of(
                    "end: lf",
                    "end: any, longest: 40",
                    "start: ['$', '!'], checksum: xor8",
                    "checksum: sum16, mark: '', over: line, end: cr",
                    "separator: ', ', checksum: lrc, mark: ', '")
            .map(keys -> WireFuzzing.read(
                    (WireFuzzing.HEAD + "framing: {type: text, " + keys + "}\n" + BODY).getBytes(ISO_8859_1)))
            .toList();

    private TextLineFuzzer() {}

    public static void fuzzerTestOneInput(byte[] content) {
        WireFuzzing.judge(PROFILES, content);
    }
}
