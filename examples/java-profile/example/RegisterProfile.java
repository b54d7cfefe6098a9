package example;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.UartPort;
import dev.busbench.bench.Wiring;
import dev.busbench.decode.UartFormat;
import dev.busbench.exchange.Dialect;
import dev.busbench.exchange.Exchange;
import dev.busbench.exchange.Expectation;
import dev.busbench.exchange.ReplyRules;
import dev.busbench.exchange.UartFrame;
import dev.busbench.exchange.UartMonitor;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.profile.AbstractProfile;
import dev.busbench.profile.Fault;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public final class RegisterProfile extends AbstractProfile {
    static final int WRITE = 0x80;
    static final UartFormat FORMAT = UartFormat.of(19200, 8);
    static final long GAP = 2 * FORMAT.characterTime();
    static final Setting<Long> WITHIN = Setting.period("reply-within", "5ms", "how soon a reply must start");

    static final Rule REQUEST = Rule.of("request-format", Side.MASTER, "A request has 3 bytes that sum to 0xFF.");
    static final Rule REPLY = Rule.of("reply-format", Side.SLAVES, "So has its one reply, with the same first byte.");
    static final Rule ANSWERS = Rule.of("answers", Side.SLAVES, "Each request is answered in time.");
    static final Rule READ_BACK = Rule.of("read-back", Side.SLAVES, "A read returns what was last written.");

    static final Fault BAD_REQUEST = Fault.of("bad-request", Side.MASTER, "sends a wrong sum", REQUEST);
    static final Fault BAD_REPLY = Fault.of("bad-reply", Side.SLAVES, "sends a wrong sum", REPLY);
    static final Fault MUTE = Fault.of("mute", Side.SLAVES, "never answers", ANSWERS);
    static final Fault FORGETS = Fault.of("forgets", Side.SLAVES, "answers a write, but drops it", READ_BACK);
    static final List<Fault> FAULTS = List.of(BAD_REQUEST, BAD_REPLY, MUTE, FORGETS);

    public RegisterProfile() {
        super("registers", "registers on a UART", List.of(WITHIN), List.of(REQUEST, REPLY, ANSWERS, READ_BACK), FAULTS);
    }

    public List<Line> lines(Settings settings) {
        return List.of(
                Line.of("TX", Side.MASTER, "requests").pulled(Level.HIGH),
                Line.of("RX", Side.SLAVES, "replies").pulled(Level.HIGH));
    }

    public EdgeSink monitor(Judging judging) {
        long within = judging.settings().get(WITHIN);
        Checks checks = new Checks(judging, new HashMap<>());
        return new UartMonitor(judging, FORMAT, GAP, 3, checks, ReplyRules.deadline("RX", ANSWERS, REPLY, within));
    }

    public Model emulate(Side side, Wiring wiring, Settings settings, Fault fault) {
        return side == Side.SLAVES ? device(wiring, fault) : poll(host(wiring, settings), fault);
    }

    public Model counterpart(Side dut, Wiring wiring, Settings settings) {
        return dut == Side.SLAVES ? host(wiring, settings) : device(wiring, null);
    }

    static int[] frame(int head, int value, boolean hasWrongSum) {
        return new int[] {head, value, (~(head + value) + (hasWrongSum ? 1 : 0)) & 0xFF};
    }

    static boolean isValid(List<Integer> bytes) {
        return bytes.size() == 3 && (bytes.get(0) + bytes.get(1) + bytes.get(2)) % 256 == 0xFF;
    }

    /** The rules. They know only the writes that the wires show. */
    record Checks(Judging judging, Map<Integer, Integer> written) implements Dialect<UartFrame> {
        public Expectation expects(UartFrame request) {
            return isChecked(request) ? new Expectation.Reply(0) : Expectation.ANYTHING;
        }

        public boolean isChecked(UartFrame frame) {
            return frame.isSound() && isValid(frame.bytes());
        }

        public void closed(Exchange<UartFrame> exchange, boolean isAnswered) {
            UartFrame request = exchange.request();
            UartFrame reply = exchange.reply();
            int head = request.bytes().get(0);
            if (!exchange.isCut()) {
                judging.transaction(request::toString);
            }
            judging.findings(REQUEST).check(isChecked(request), request.start(), "TX", () -> request + " is damaged");
            boolean isGood = isAnswered && isChecked(reply) && reply.bytes().get(0) == head;
            if (isAnswered) {
                judging.findings(REPLY).check(isGood, reply.start(), "RX", () -> request + " got " + reply);
            }
            if (!isGood) {
                written.clear(); // It may have been a write, and may have been carried out.
            } else if (head >= WRITE) {
                written.put(head - WRITE, request.bytes().get(1));
            } else if (written.containsKey(head)) {
                int read = reply.bytes().get(1);
                String text = "register %d read %d, but %d was written".formatted(head, read, written.get(head));
                judging.findings(READ_BACK).check(read == written.get(head), reply.start(), "RX", () -> text);
            }
        }
    }

    static Model device(Wiring wiring, Fault fault) {
        UartPort port = wiring.uart("TX", "RX", FORMAT);
        int[] registers = new int[WRITE];
        List<Integer> heard = new ArrayList<>();
        port.onReceive((value, isSound) -> {
            heard.add(value);
            heard.subList(0, Math.max(0, heard.size() - 3)).clear();
            if (isValid(heard) && fault != MUTE) {
                int head = heard.get(0);
                if (head >= WRITE && fault != FORGETS) {
                    registers[head - WRITE] = heard.get(1);
                }
                int[] reply = frame(head, head >= WRITE ? heard.get(1) : registers[head], fault == BAD_REPLY);
                wiring.clock().after(GAP, () -> port.send(reply, () -> {}));
                heard.clear();
            }
        });
        return new Model() {};
    }

    static Host host(Wiring wiring, Settings settings) {
        UartPort port = wiring.uart("RX", "TX", FORMAT);
        return new Host(wiring.clock(), port, settings.get(WITHIN) + 6 * GAP + port.latency());
    }

    /** The master. A {@code turn} has room for a request, its reply and a pause around each. */
    public record Host(Clock clock, UartPort port, long turn) implements Model {
        public void ask(int head, int value) {
            clock.after(GAP, () -> port.send(frame(head, value, false), () -> {}));
            clock.sleep(turn);
        }
    }

    static Host poll(Host host, Fault fault) {
        host.clock.after(host.turn, () -> host.port.send(frame(0, 0, fault == BAD_REQUEST), () -> poll(host, fault)));
        return host;
    }
}
