package dev.busbench.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.busbench.profile.Profile;
import java.util.List;
import java.util.stream.Stream;

/** A Jazzer target for the framings of bytes, and the layouts behind them. The first byte chooses the file. */
public final class FramingFuzzer {
    private static final String BODY = """
            requests:
              ask: {kind: 0x01, unit: u8, at: bcd16le}
              set: {kind: 0x02, unit: u8, size: {type: u8, length: data}, data: bytes, sum: fletcher-8}
            replies:
              value: {kind: 0x81, unit: u8, level: f32le, name: {type: string, size: 3}, sum: lrc}
              done: {kind: 0x82, unit: u8, state: {type: u8, names: {0: idle}}}
            messages:
              tick: {kind: 0x40, count: u64le, heat: f64}
              say: {kind: 0x41, text: string}
              other: {kind: u8, data: bytes, sum: xor8}
            exchanges: {ask: value, set: {reply: done, echo: [unit]}}
            devices: {field: unit, addresses: [1], broadcast: 0}
            rules:
              a: {reply-within: 1ms}
              b: {allowed: tick.heat, min: 0, max: 1}
              c: {counter: tick.count}
              d: {period: tick, min: 1ms, max: 2ms}
              e: {jitter: tick, max: 1ms}
              f: {allowed: done.state}
              g: {allowed: value.level, max: 3}
            """;
    private static final List<Profile> PROFILES = Stream.of(
                    "slip",
                    "cobs",
                    "{type: cobs, longest: 20}",
                    "{type: hdlc, escaped: [0x11], longest: 30}",
                    "hex",
                    "{type: hex, start: '', end: any}",
                    "")
            .map(framing ->
                    WireFuzzing.read((WireFuzzing.HEAD + (framing.isEmpty() ? "" : "framing: " + framing + "\n") + BODY)
                            .getBytes(ISO_8859_1)))
            .toList();

    private FramingFuzzer() {}

    public static void fuzzerTestOneInput(byte[] content) {
        WireFuzzing.judge(PROFILES, content);
    }
}
