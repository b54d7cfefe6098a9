package dev.busbench.trace;

import dev.busbench.input.InputException;
import dev.busbench.trace.internal.SpillException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;

/** A temporary file with no name, so that it goes with its last trace, or with the process however that ends. */
final class SpillFile {
    private static final long WORTH_COLLECTING = 1L << 30;
    private static final Cleaner CLEANER = Cleaner.create();

    /** The bytes in all files that have not been collected yet. */
    private static final AtomicLong HELD = new AtomicLong();

    private final Path folder = Path.of(System.getProperty("java.io.tmpdir"));
    private final AtomicLong length = new AtomicLong();

    /** Not a channel, which the interrupt that stops a test would close. */
    private final RandomAccessFile file;

    SpillFile() {
        if (HELD.get() > WORTH_COLLECTING) {
            // The collector does not see a full disk, and a soak would leave it one file for each round.
            System.gc();
        }
        try {
            Path path = Files.createTempFile(folder, "busbench-", ".trace");
            file = new RandomAccessFile(path.toFile(), "rw");
            if (!path.toFile().delete()) {
                path.toFile().deleteOnExit();
            }
        } catch (IOException e) {
            throw failure(e);
        }
        AtomicLong own = length;
        CLEANER.register(this, () -> HELD.addAndGet(-own.get()));
    }

    /** Returns where the bytes went. */
    synchronized long append(byte[] bytes, int count) {
        try {
            file.seek(length.get());
            file.write(bytes, 0, count);
        } catch (IOException e) {
            throw failure(e);
        }
        HELD.addAndGet(count);
        return length.getAndAdd(count);
    }

    synchronized byte[] read(long position, int count) {
        byte[] bytes = new byte[count];
        try {
            file.seek(position);
            file.readFully(bytes);
        } catch (IOException e) {
            throw failure(e);
        }
        return bytes;
    }

    private SpillException failure(IOException cause) {
        return new SpillException(
                "the trace is too long for memory, and cannot be kept in "
                        + InputException.of(folder, cause).getMessage()
                        + "; make room there, or choose another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                cause);
    }
}
