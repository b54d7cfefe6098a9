package dev.busbench.profiles.packet.internal.monitor;

import dev.busbench.profiles.packet.PacketCode;
import dev.busbench.profiles.packet.PacketCodec;
import dev.busbench.profiles.packet.PacketLines;
import dev.busbench.profiles.packet.PacketRules;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;

/** Each packet by itself, whoever sent it, and that no ACK follows a corrupted one. */
final class IntegrityChecks {
    private final PacketCodec codec;
    private final Findings format;
    private final Findings crc;
    private final Findings noAck;
    private boolean afterCorruption;

    IntegrityChecks(Judging judging, PacketCodec codec) {
        this.codec = codec;
        format = judging.findings(PacketRules.PACKET_FORMAT);
        crc = judging.findings(PacketRules.CRC);
        noAck = judging.findings(PacketRules.NO_ACK_ON_CORRUPTION);
    }

    void check(SeenPacket seen) {
        String malformation = seen.malformation();
        if (malformation != null) {
            format.fail(seen.start(), PacketLines.NAME, () -> malformation);
        } else {
            format.pass();
            crc.check(
                    !seen.isCorrupt(),
                    seen.end() - 2 * codec.format().characterTime(),
                    PacketLines.NAME,
                    () -> "the CRC bytes were %04X; they must be %04X"
                            .formatted(PacketCodec.crcSent(seen.toArray()), codec.crcDue(seen.toArray())));
        }
        if (afterCorruption) {
            noAck.check(
                    !codec.is(seen.packet(), PacketCode.ACK),
                    seen.start(),
                    PacketLines.NAME,
                    () -> "a corrupted packet got ACK; it must get NAK or silence");
        }
        afterCorruption = seen.isCorrupt() && !seen.isNoise();
    }
}
