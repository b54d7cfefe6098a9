package dev.busbench.profiles.packet;

import java.util.List;

/** What a packet carries: the node that it is for or from, a code, and data bytes. */
public record Packet(int unit, int code, List<Integer> data) {
    /** The length byte counts the unit and the code too. */
    public static final int MOST_DATA = 253;

    public Packet {
        data = List.copyOf(data);
        if (data.size() > MOST_DATA) {
            throw new IllegalArgumentException(
                    data.size() + " data bytes do not fit in a packet; the most is " + MOST_DATA);
        }
        if ((unit | code) >>> Byte.SIZE != 0 || data.stream().anyMatch(value -> value >>> Byte.SIZE != 0)) {
            throw new IllegalArgumentException("a packet's unit, code and data must each be from 0 to 255");
        }
    }
}
