package dev.busbench.cli.serial;

import dev.busbench.testing.NullModem;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;

/** A pty that gets back all that it sends. Its hundredth read is held up, as by an adapter that stalls once. */
final class LoopedCable implements AutoCloseable {
    private final NullModem cable;
    private final RandomAccessFile far;

    LoopedCable(Path folder, long stallMillis) throws Exception {
        cable = new NullModem(Files.createDirectories(folder));
        far = new RandomAccessFile(cable.far().toFile(), "rw");
        Thread jumper = new Thread(new FutureTask<>(() -> {
            byte[] bytes = new byte[4096];
            for (int reads = 1, count = far.read(bytes); count > 0; reads++, count = far.read(bytes)) {
                Thread.sleep(reads == 100 ? stallMillis : 0);
                far.write(bytes, 0, count);
            }
            return null;
        }));
        jumper.setDaemon(true);
        jumper.start();
    }

    Path near() {
        return cable.near();
    }

    @Override
    public void close() throws IOException {
        cable.close();
        far.close();
    }
}
