package dev.busbench.profiles.modbus.internal.monitor;

import dev.busbench.profiles.modbus.ModbusCodec;
import dev.busbench.profiles.modbus.ModbusFrame;
import dev.busbench.profiles.modbus.ModbusRules;
import dev.busbench.rule.Findings;
import dev.busbench.rule.Judging;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What sound frames say: that a request is legal, and that its reply fits it. */
final class ContentChecks {
    /** 7 is no longer in the specification, but older servers send it. */
    private static final Set<Integer> EXCEPTIONS = Set.of(1, 2, 3, 4, 5, 6, 7, 8, 10, 11);

    private final Set<Integer> servers;
    private final Findings format;
    private final Findings matches;
    private final Findings exceptions;

    ContentChecks(Judging judging, Set<Integer> servers) {
        this.servers = servers;
        format = judging.findings(ModbusRules.REQUEST_FORMAT);
        matches = judging.findings(ModbusRules.REPLY_MATCHES);
        exceptions = judging.findings(ModbusRules.EXCEPTION_REPLY);
    }

    void request(SeenFrame seen, ModbusFrame request) {
        report(format, seen, requestFlaw(request));
    }

    void reply(ModbusFrame request, SeenFrame seen, ModbusFrame reply) {
        if ((reply.code() & ~ModbusFrame.EXCEPTION) != request.code()) {
            report(matches, seen, "the reply had function " + reply.code() + "; the request had " + request.code());
        } else if (reply.isException()) {
            report(exceptions, seen, exceptionFlaw(request, reply));
        } else if (ListenOnlyMode.isForcedBy(request)) {
            report(matches, seen, "the order to listen only was confirmed; it must get no reply, or an exception");
        } else if (request.illegality() != null || request.overruns()) {
            report(exceptions, seen, request.asRequest() + " was served; it must get an exception");
        } else {
            report(matches, seen, ModbusCodec.mismatch(request, reply));
        }
    }

    private @Nullable String requestFlaw(ModbusFrame request) {
        if (request.server() > ModbusFrame.LAST_SERVER && !servers.contains(request.server())) {
            return "the address was " + request.server() + "; those above " + ModbusFrame.LAST_SERVER
                    + " are reserved, unless the parameter servers lists them";
        }
        if (request.code() == 0) {
            return "the function was 0; it must be 1 to 127";
        }
        if (request.server() == ModbusFrame.BROADCAST && request.reads()) {
            return Objects.requireNonNullElse(request.function(), "function " + request.code())
                    + " was broadcast; only a write may be";
        }
        return request.overruns() ? request.asRequest() + " reaches past the last address" : request.illegality();
    }

    private static @Nullable String exceptionFlaw(ModbusFrame request, ModbusFrame reply) {
        if (reply.data().size() != 1 || !EXCEPTIONS.contains(reply.data().get(0))) {
            return "the reply was " + reply.asReply() + "; it must carry one code, from 01 to 08, 0A or 0B";
        }
        return request.illegality() != null && reply.isException(ModbusFrame.ILLEGAL_ADDRESS)
                ? request.asRequest() + " got exception 02; an illegal quantity or value calls for 03"
                : null;
    }

    private static void report(Findings findings, SeenFrame seen, @Nullable String flaw) {
        findings.check(flaw == null, seen.start(), seen.line(), () -> String.valueOf(flaw));
    }
}
