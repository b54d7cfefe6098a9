package dev.busbench.profiles.packet;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Packets by priority, the oldest first among equals. One that has been offered stays first until it is removed. */
final class PacketQueue {
    private static final int CAPACITY = 1024;

    private final boolean ignoresPriority;
    private final NavigableMap<Integer, Deque<Packet>> byPriority = new TreeMap<>();
    private @Nullable Packet offered;
    private int size;

    PacketQueue(boolean ignoresPriority) {
        this.ignoresPriority = ignoresPriority;
    }

    /** Returns false if the queue is full. */
    boolean add(Packet packet, int priority) {
        if (size == CAPACITY) {
            return false;
        }
        size++;
        return byPriority
                .computeIfAbsent(ignoresPriority ? 0 : priority, key -> new ArrayDeque<>())
                .add(packet);
    }

    /** As {@link #add}, for a test, to which a lost packet would be a riddle. */
    void require(Packet packet, int priority) {
        if (!add(packet, priority)) {
            throw new IllegalStateException("the queue is full: it holds " + CAPACITY + " packets");
        }
    }

    @Nullable
    Packet offer() {
        if (offered == null && !byPriority.isEmpty()) {
            Deque<Packet> top = byPriority.lastEntry().getValue();
            offered = top.remove();
            size--;
            if (top.isEmpty()) {
                byPriority.pollLastEntry();
            }
        }
        return offered;
    }

    void removeOffered() {
        offered = null;
    }

    boolean isEmpty() {
        return offered == null && size == 0;
    }
}
