package dev.busbench.suites.packet;

import static dev.busbench.assertion.BenchAssertions.assertThat;

import dev.busbench.bench.Clock;
import dev.busbench.input.Settings;
import dev.busbench.profiles.packet.PacketNode;
import dev.busbench.profiles.packet.PacketNodes;
import dev.busbench.profiles.packet.PacketParameters;
import dev.busbench.trace.Nanos;
import java.util.function.BooleanSupplier;

/** Lets a host under test run by itself, and waits for what it does. */
record HostWatch(PacketNodes nodes, Clock clock, Settings settings) {

    PacketNode first() {
        return nodes.all().get(0);
    }

    PacketNode last() {
        return nodes.all().get(nodes.all().size() - 1);
    }

    void until(String what, BooleanSupplier condition) {
        long watch = settings.get(PacketParameters.WATCH);
        assertThat(clock.await(condition, watch + settings.get(PacketParameters.BOOT)))
                .withFailMessage("the host did not %s within %s (see the parameter watch)", what, Nanos.format(watch))
                .isTrue();
    }

    void polls(PacketNode node, int count) {
        for (int i = 0; i < count; i++) {
            long before = node.polls();
            until("poll node " + node.unit(), () -> node.polls() > before);
        }
    }

    void rounds(int count) {
        for (int i = 0; i < count; i++) {
            nodes.all().forEach(node -> polls(node, 1));
        }
    }

    void collects(PacketNode node) {
        until("ACK the packets of node " + node.unit(), node::isDrained);
    }

    /** Silences a node for as long as the host needs to give it up, and then for some of its cycles. */
    void lose(PacketNode node) {
        polls(node, 2);
        node.silence(true);
        clock.sleep((2L * settings.get(PacketParameters.RETRIES) + 6) * settings.get(PacketParameters.REPLY_WITHIN)
                + settings.get(PacketParameters.CYCLE_WITHIN));
        node.silence(false);
    }
}
