package dev.busbench.profiles.modbus.internal.monitor;

import dev.busbench.profiles.modbus.ModbusFrame;
import java.util.BitSet;
import java.util.List;

/** Which servers function 8 has silenced. Sub-function 4 does that, and 1 undoes it; a silenced server confirms neither. */
final class ListenOnlyMode {
    private static final int DIAGNOSTICS = 8;
    private static final int RESTART = 1;
    private static final int LISTEN_ONLY = 4;
    private static final int ADDRESSES = 256;

    private final BitSet silenced = new BitSet();
    /** Any other server may have been silenced before the capture began. */
    private final BitSet knownToTalk = new BitSet();

    static boolean isForcedBy(ModbusFrame request) {
        return isDiagnostic(request, LISTEN_ONLY);
    }

    boolean excusesReplyTo(ModbusFrame request) {
        return isForcedBy(request)
                || silenced.get(request.server())
                || (isDiagnostic(request, RESTART) && !knownToTalk.get(request.server()));
    }

    /** Follows an exchange. A server that answers is out of the mode, which a power cycle ends too. */
    void follow(ModbusFrame request, boolean isAnswered) {
        int from = request.server();
        int to = from == ModbusFrame.BROADCAST ? ADDRESSES : from + 1;
        if (isAnswered || isDiagnostic(request, RESTART)) {
            silenced.clear(from, to);
            knownToTalk.set(from, to);
        } else if (isForcedBy(request)) {
            silenced.set(from, to);
        }
    }

    private static boolean isDiagnostic(ModbusFrame request, int subFunction) {
        return request.code() == DIAGNOSTICS
                && request.data().size() == 4
                && request.data().subList(0, 2).equals(List.of(0, subFunction));
    }
}
