package dev.busbench.profiles.packet;

import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The codes that have a name. Each one's value is a parameter. */
public enum PacketCode {
    POLL("0x05", "the host's poll"),
    ACK("0x06", "a packet was received"),
    NAK("0x15", "a packet was corrupted"),
    STA("0x20", "a node's status, one byte"),
    VER("0x21", "version text; with no data, a request for it"),
    KEY("0x22", "one key"),
    CLR("0x23", "clear the display"),
    SYN("0x24", "SYN: column and status"),
    EXT("0x25", "EXT: column and status"),
    ECHO("0x30", "optional: the node queues the packet back"),
    URGENT("0x31", "optional: the same, at a higher priority");

    private final String standard;
    private final String meaning;

    PacketCode(String standard, String meaning) {
        this.standard = standard;
        this.meaning = meaning;
    }

    Setting<Integer> setting() {
        return Objects.requireNonNull(Declared.SETTINGS.get(this));
    }

    /** Settings are looked up by instance, so each is made once. */
    private static final class Declared {
        static final Map<PacketCode, Setting<Integer>> SETTINGS =
                Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(code -> code, Declared::of));

        private static Setting<Integer> of(PacketCode code) {
            return Setting.integer("code-" + Names.of(code), code.standard, 0, 0xFF, code.meaning)
                    .assumed();
        }
    }
}
