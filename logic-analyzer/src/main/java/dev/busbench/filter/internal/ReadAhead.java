package dev.busbench.filter.internal;

import dev.busbench.trace.Capture;
import dev.busbench.trace.Channel;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import dev.busbench.trace.internal.Voltages;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file's capture, parsed on a second thread while the sink works on the first. Files have no notes, so none pass. */
public record ReadAhead(Capture source) implements Capture {
    /** Handing a batch over wakes a thread, which costs as much as some hundred changes. */
    private static final int BATCH = 16_384;

    private static final int BATCHES = 16;
    private static final Level[] LEVELS = Level.values();

    @Override
    public List<Channel> channels() {
        return source.channels();
    }

    @Override
    public Optional<Voltages> voltages(int channel) {
        return source.voltages(channel);
    }

    @Override
    public void stream(BitSet wanted, EdgeSink sink) {
        Producer producer = new Producer();
        Thread thread = new Thread(() -> producer.read(source, wanted), "read-ahead");
        thread.setDaemon(true);
        thread.start();
        try {
            Batch batch;
            do {
                batch = take(producer.full);
                batch.replay(sink);
            } while (!batch.isLast && producer.empty.add(batch));
        } finally {
            thread.interrupt();
        }
    }

    private static Batch take(BlockingQueue<Batch> queue) {
        try {
            return queue.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the read was stopped");
        }
    }

    /** Batches lie side by side in memory, so a field written for every change would stall the other thread's cache. */
    private static final class Batch {
        private final long[] times = new long[BATCH];
        private final int[] codes = new int[BATCH];
        private int size;
        private boolean isLast;
        private long end;
        private @Nullable Throwable failure;

        void replay(EdgeSink sink) {
            play(times, codes, size, sink);
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (isLast) {
                sink.end(end);
            }
        }

        private static void play(long[] times, int[] codes, int size, EdgeSink sink) {
            for (int i = 0; i < size; i++) {
                sink.change(times[i], codes[i] >>> 2, LEVELS[codes[i] & 3]);
            }
        }
    }

    private static final class Producer implements EdgeSink {
        private final BlockingQueue<Batch> full = new ArrayBlockingQueue<>(BATCHES + 1);
        private final BlockingQueue<Batch> empty = new ArrayBlockingQueue<>(BATCHES);
        private Batch batch = new Batch();
        private long[] times = batch.times;
        private int[] codes = batch.codes;
        private int size;

        void read(Capture source, BitSet wanted) {
            Stream.generate(Batch::new).limit(BATCHES - 1).forEach(empty::add);
            try {
                source.stream(wanted, this);
            } catch (RuntimeException | Error e) {
                batch.failure = e;
            }
            batch.size = size;
            batch.isLast = true;
            full.add(batch);
        }

        @Override
        @SuppressWarnings("EnumOrdinal")
        public void change(long time, int channel, Level level) {
            times[size] = time;
            codes[size] = channel << 2 | level.ordinal();
            if (++size == BATCH) {
                handOver();
            }
        }

        private void handOver() {
            Batch next = take(empty);
            batch.size = size;
            full.add(batch);
            batch = next;
            times = next.times;
            codes = next.codes;
            size = 0;
        }

        @Override
        public void end(long time) {
            batch.end = time;
        }
    }
}
