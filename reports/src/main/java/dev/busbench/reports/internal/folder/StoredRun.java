package dev.busbench.reports.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.bench.BenchException;
import dev.busbench.format.Captures;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.output.internal.WholeFile;
import dev.busbench.record.internal.RecordJson;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.reports.internal.waveform.Span;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Trace;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A finished run: its folder, or a baseline, which is a ZIP file of the part of that folder that a comparison needs. */
public final class StoredRun {
    private static final String MANIFEST = "baseline.json";
    private static final int FORMAT_VERSION = 1;
    private static final Pattern TRACE = Pattern.compile("traces/[\\w-]+\\.vcd");

    private final Path path;
    private final RunRecord record;

    record Manifest(int formatVersion) {}

    @FunctionalInterface
    private interface Reading<T> {
        T from(InputStream in) throws IOException;
    }

    public StoredRun(Path path, RunRecord record) {
        this.path = path;
        this.record = record;
    }

    /**
     * Opens a baseline or a run's folder.
     *
     * @throws InputException if it is neither, or is from a later release
     */
    public static StoredRun open(Path path) {
        if (!Files.isDirectory(path)) {
            read(path, MANIFEST, in -> RecordJson.read(path, in, Manifest.class, "baseline", FORMAT_VERSION));
        }
        RunRecord record = read(
                path,
                RunFolder.RECORD,
                in -> RecordJson.read(path, in, RunRecord.class, "run record", RunRecord.FORMAT_VERSION));
        if (!isComplete(record)) {
            throw new InputException(path + ": its record is incomplete");
        }
        if (record.soak() != null) {
            throw new InputException(path + ": a soak keeps too few traces to be compared");
        }
        return new StoredRun(path, record);
    }

    private static boolean isComplete(RunRecord record) {
        return Stream.of(record.verdict(), record.firmware(), record.tests(), record.rules(), record.parameters())
                        .allMatch(Objects::nonNull)
                && record.tests().stream()
                        .flatMap(test -> Stream.<Object>of(
                                test.name(),
                                test.className(),
                                test.profile(),
                                test.suite(),
                                test.dut(),
                                test.verdict(),
                                test.measurements(),
                                test.timings()))
                        .allMatch(Objects::nonNull);
    }

    /** Refuses, before a run is spent on it, a place where a baseline cannot go or would replace something else. */
    public static void checkTarget(Path target) {
        if (Files.isDirectory(target)) {
            throw new InputException(target + ": is a folder; a baseline is one file, such as good.baseline");
        }
        if (Files.exists(target)) {
            try {
                read(target, MANIFEST, InputStream::read);
            } catch (InputException e) {
                throw new InputException(target + ": is in the way, and is not a baseline; choose another name", e);
            }
        }
        try {
            Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
            Files.createDirectories(folder);
            Files.delete(Files.createTempFile(folder, "." + target.getFileName(), null));
        } catch (IOException e) {
            throw InputException.of(target, e);
        }
    }

    /** Writes this run as a baseline, whole or not at all. */
    public void saveAs(Path target) {
        List<String> names = new ArrayList<>(List.of(RunFolder.RECORD));
        record.tests().stream()
                .filter(test -> test.trace() != null)
                .map(this::tracePath)
                .forEach(trace -> names.addAll(List.of(trace, TransactionFile.pathBeside(trace))));
        history().keySet().forEach(name -> names.add(HistoryFiles.AFTER + name));
        try {
            WholeFile.write(target, out -> {
                try (ZipOutputStream zip = new ZipOutputStream(out)) {
                    zip.putNextEntry(new ZipEntry(MANIFEST));
                    zip.write(RecordJson.write(new Manifest(FORMAT_VERSION)).getBytes(UTF_8));
                    for (String name : names) {
                        zip.putNextEntry(new ZipEntry(name));
                        Files.copy(path.resolve(name), zip);
                    }
                }
            });
        } catch (IOException e) {
            throw new BenchException(
                    "cannot write " + InputException.of(target, e).getMessage(), e);
        }
    }

    /** The folder or file. */
    public Path path() {
        return path;
    }

    /** The run's record. */
    public RunRecord record() {
        return record;
    }

    Map<String, byte[]> history() {
        return historyOf(path);
    }

    /** Allure's history as the run there left it. It is a convenience, so what cannot be read is left out. */
    public static Map<String, byte[]> historyOf(Path run) {
        Map<String, byte[]> history = new TreeMap<>();
        for (String name : HistoryFiles.FILES) {
            try {
                history.put(name, read(run, HistoryFiles.AFTER + name, InputStream::readAllBytes));
            } catch (InputException absent) {
                // That trend starts afresh.
            }
        }
        return history;
    }

    public List<Annotation> transactions(TestRecord test) {
        String name = TransactionFile.pathBeside(tracePath(test));
        return read(path, name, in -> TransactionFile.read(path + "/" + name, in));
    }

    public Trace trace(TestRecord test, Span span) {
        return read(path, tracePath(test), in -> {
            Path copy = Files.createTempFile("busbench", ".vcd");
            try {
                try (OutputStream out = Files.newOutputStream(copy)) {
                    in.transferTo(out);
                }
                return Trace.window(Captures.open(copy), span.from(), span.to());
            } finally {
                Files.deleteIfExists(copy);
            }
        });
    }

    private String tracePath(TestRecord test) {
        String name = String.valueOf(test.trace());
        if (!TRACE.matcher(name).matches()) {
            throw new InputException(path + ": " + Names.quote(name) + " is not the name of a trace");
        }
        return name;
    }

    private static <T> T read(Path run, String name, Reading<T> reading) {
        if (Files.isDirectory(run)) {
            try (InputStream in = Files.newInputStream(run.resolve(name))) {
                return reading.from(in);
            } catch (IOException e) {
                throw InputException.of(run.resolve(name), e);
            }
        }
        try (ZipFile zip = new ZipFile(run.toFile())) {
            ZipEntry entry = zip.getEntry(name);
            if (entry == null) {
                throw new InputException(run + ": not a whole baseline; it has no " + name);
            }
            return reading.from(zip.getInputStream(entry));
        } catch (ZipException | EOFException e) {
            throw new InputException(run + ": not a baseline, or a damaged one; 'run --save-baseline' makes one", e);
        } catch (IOException e) {
            throw InputException.of(run, e);
        }
    }
}
