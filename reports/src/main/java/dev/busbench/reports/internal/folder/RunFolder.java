package dev.busbench.reports.internal.folder;

import dev.busbench.input.InputException;
import dev.busbench.output.internal.WholeFile;
import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder that a run writes to. It lists each file before writing it, so the next run can remove just those. */
public final class RunFolder {
    public static final String RECORD = "record.json";
    public static final String JUNIT = "junit.xml";
    public static final String PAGE = "report/index.html";
    public static final String FIRST_PAGE = "report/summary.html";
    public static final String COMPARISON = "report/comparison.html";
    public static final String RESULTS = "allure-results";

    /** The folders in it. */
    public static final List<String> PARTS = List.of(RESULTS, "report", "traces");

    private static final String LIST = ".busbench-files";
    private static final String LIST_HEADER = "busbench files 1";

    /** What {@link WholeFile} leaves of a file if its process is killed. */
    private static final Pattern PARTIAL = Pattern.compile("\\.(.+)\\.\\d+\\.part");

    private static final Pattern OWN_NAME = Pattern.compile("((traces|report|allure-results)/(history/)?)?\\w[\\w.-]*");

    private final Path root;
    private final Set<String> written = new HashSet<>();

    /**
     * Creates the folder, or clears an earlier run out of it.
     *
     * @throws InputException if it cannot be written, or somebody else's file is in the way; nothing is then removed
     */
    public RunFolder(Path root, List<Path> inputs) {
        this.root = root;
        try {
            Files.createDirectories(root);
            Set<Path> earlier = earlierFiles(root);
            refuseForeignFiles(earlier);
            refuseToRemove(inputs, earlier);
            for (String folder : PARTS) {
                Files.createDirectories(root.resolve(folder));
            }
            remove(earlier);
            Files.writeString(root.resolve(LIST), LIST_HEADER + "\n");
        } catch (IOException e) {
            throw InputException.of(
                    e instanceof FileSystemException named && named.getFile() != null ? named.getFile() : root, e);
        }
    }

    /** The viewer page that lies beside a test's trace. */
    public static String viewerPath(TestName test) {
        return TestRecord.tracePath(test).replaceFirst("\\.vcd$", ".html");
    }

    /** A file that a test attached, beside its trace. */
    public static String attachmentPath(TestName test, String name) {
        return TestRecord.tracePath(test).replaceFirst("vcd$", "") + name;
    }

    /** Whether a run wrote this folder. A link is not one. */
    public static boolean isOwn(Path root) {
        Path list = root.resolve(LIST);
        if (Files.isSymbolicLink(root) || !Files.isRegularFile(list, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(list)) {
            return LIST_HEADER.equals(new String(in.readNBytes(LIST_HEADER.length()), StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            return false;
        }
    }

    /** The traces and the report that a run wrote there and that still exist: never its record, and nothing behind a link. */
    public static List<Path> bulkOf(Path root) throws IOException {
        List<Path> bulk = new ArrayList<>();
        if (isOwn(root)) {
            Path real = root.toRealPath();
            for (Path file : earlierFiles(real)) {
                boolean isBulk = !real.equals(file.getParent()) || file.endsWith(JUNIT);
                if (isBulk && Files.isRegularFile(file) && file.toRealPath().equals(file)) {
                    bulk.add(file);
                }
            }
        }
        return bulk;
    }

    public Path resolve(String name) {
        return root.resolve(name);
    }

    /** Takes a name for this run, for a file that other code writes. */
    public Path claim(String name) throws IOException {
        Path file = root.resolve(name);
        if (!written.contains(name)) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new FileAlreadyExistsException(file.toString());
            }
            if (HistoryFiles.isHistory(name)) {
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
            }
            Files.writeString(root.resolve(LIST), name + "\n", StandardOpenOption.APPEND);
            written.add(name);
        }
        return file;
    }

    /** Writes a file whole or not at all. */
    public void write(String name, WholeFile.Content content) throws IOException {
        WholeFile.write(claim(name), content);
    }

    private static void remove(Set<Path> earlier) throws IOException {
        for (Path folder : earlier.stream()
                .map(file -> file.resolveSibling(""))
                .distinct()
                .filter(Files::isDirectory)
                .toList()) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file :
                        files.filter(found -> earlier.contains(whole(found))).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static Path whole(Path file) {
        Matcher partial = PARTIAL.matcher(String.valueOf(file.getFileName()));
        return partial.matches() ? file.resolveSibling(partial.group(1)) : file;
    }

    private static Set<Path> earlierFiles(Path root) throws IOException {
        Path list = root.resolve(LIST);
        List<String> lines = Files.exists(list) ? Files.readAllLines(list, StandardCharsets.ISO_8859_1) : List.of();
        return lines.indexOf(LIST_HEADER) != 0
                ? Set.of()
                : lines.stream()
                        .filter(OWN_NAME.asMatchPredicate())
                        .map(root::resolve)
                        .collect(Collectors.toSet());
    }

    private void refuseToRemove(List<Path> inputs, Set<Path> earlier) throws IOException {
        for (Path input : inputs) {
            for (Path file : earlier) {
                if (Files.exists(file) && Files.isSameFile(file, input)) {
                    throw new InputException(input + ": belongs to the run in " + root
                            + ", which this one would replace; choose another folder");
                }
            }
        }
    }

    private void refuseForeignFiles(Set<Path> own) throws IOException {
        List<Path> needed = new ArrayList<>(
                Stream.of(RECORD, JUNIT, PAGE, FIRST_PAGE).map(root::resolve).toList());
        if (Files.isDirectory(root.resolve(RESULTS))) {
            try (Stream<Path> results = Files.list(root.resolve(RESULTS))) {
                results.filter(file -> file.toString().matches(".*\\.(json|properties)"))
                        .sorted()
                        .forEach(needed::add);
            }
        }
        for (Path file : needed) {
            if (!own.contains(file) && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(
                        file
                                + ": is in the way, and is not listed as busbench's own output; move it, or choose another folder");
            }
        }
    }
}
