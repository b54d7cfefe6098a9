package dev.busbench.station.internal.storage;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Warns before a disk is full. It looks on a thread of its own, since a network drive may be slow to answer. */
public final class DiskWatch implements AutoCloseable {
    private static final long EVERY_SECONDS = 5;
    private static final Pattern SIZE =
            Pattern.compile("(\\d{1,6}(?:\\.\\d{1,3})?) ?([MGT])B?", Pattern.CASE_INSENSITIVE);

    private final Map<String, Path> places = new LinkedHashMap<>();
    private final long least;
    private final Consumer<String> log;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "busbench disk watch");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable Future<?> looking;
    private Set<String> told = Set.of();
    private volatile String warning = "";

    /** {@code log} gets a line each time that a disk comes to have fewer than {@code least} bytes free. */
    public DiskWatch(Path boards, Path database, long least, Consumer<String> log) {
        places.put("the boards' folder", boards.toAbsolutePath().normalize());
        places.put("the database", database.toAbsolutePath().normalize());
        this.least = least;
        this.log = log;
    }

    /** A size such as {@code 500MB}, in bytes. */
    public static long parseSize(String text) {
        Matcher size = SIZE.matcher(text.strip());
        if (size.matches()) {
            int steps = "MGT".indexOf(size.group(2).toUpperCase(Locale.ROOT));
            return Math.round(Double.parseDouble(size.group(1)) * 1e6 * Math.pow(1000, steps));
        }
        if (text.strip().equals("0")) {
            return 0;
        }
        throw new InputException(Names.quote(text) + " is not a size, such as 500MB or 2GB");
    }

    /** A size in words. */
    public static String size(long bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.1f MB", bytes / 1e6)
                : String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
    }

    /** Looks now, and then every few seconds until it is closed. */
    public DiskWatch start() {
        look();
        looking = timer.scheduleWithFixedDelay(this::look, EVERY_SECONDS, EVERY_SECONDS, TimeUnit.SECONDS);
        return this;
    }

    /** Looks once. */
    public synchronized void look() {
        Map<String, String> low = new LinkedHashMap<>();
        places.forEach((name, path) -> free(path)
                .filter(free -> free < least)
                .ifPresent(free -> low.put(name, size(free) + " left for " + name + ", " + path)));
        warning = low.isEmpty()
                ? ""
                : "The disk is nearly full: " + String.join("; ", low.values())
                        + ". Make room, as with 'busbench records prune', or boards will end as bench errors.";
        if (!told.containsAll(low.keySet())) {
            log.accept(warning);
        }
        told = low.keySet();
    }

    private static Optional<Long> free(Path path) {
        // The folder is made with the first board.
        Optional<Path> existing = Stream.iterate(path, Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst();
        // A file system that does not know its size is not full.
        return existing.map(Path::toFile)
                .filter(file -> file.getTotalSpace() > 0)
                .map(File::getUsableSpace);
    }

    /** What the last look found; empty if there is room. */
    public String warning() {
        return warning;
    }

    @Override
    public void close() {
        if (looking != null) {
            looking.cancel(false);
        }
        timer.shutdown();
    }
}
