package dev.busbench.classpath.internal;

import dev.busbench.bench.BenchProvider;
import dev.busbench.config.internal.Digests;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.internal.FileTests;
import dev.busbench.plugin.BenchDriver;
import dev.busbench.plugin.ConsoleSimulator;
import dev.busbench.profile.Profile;
import dev.busbench.profile.ProfileFormat;
import dev.busbench.profile.Profiles;
import dev.busbench.profile.internal.BoardProfile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.record.internal.RunOptions;
import dev.busbench.record.internal.RunRecord;
import dev.busbench.run.internal.FoundTests;
import dev.busbench.run.internal.Runner;
import dev.busbench.testfile.internal.TestFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's own suites and profiles, from jars, folders and test files. With no path, the bundled ones stand in. */
public final class UserClasses {
    private final List<Path> paths;
    private final Consumer<String> notes;
    private final Set<String> classNames = new LinkedHashSet<>();
    private final List<String> classDigests = new ArrayList<>();
    private List<ClassRoot> roots = List.of();
    private Map<Class<?>, BenchTest> suites = Map.of();
    private List<TestFile> files = List.of();

    /** {@code notes} hears what is no error, such as a class that is older than its source. */
    public UserClasses(List<Path> paths, Consumer<String> notes) {
        this.paths = List.copyOf(paths);
        this.notes = notes;
    }

    /** Lets {@link ServiceLoader} see the user's classes, through this thread's context class loader. */
    public void load() {
        if (paths.isEmpty()) {
            return;
        }
        roots = paths.stream()
                .flatMap(path -> ClassRoot.of(path).stream())
                .distinct()
                .toList();
        for (ClassRoot root : roots) {
            classNames.addAll(root.classNames());
            classDigests.add(Digests.of(root.path()));
            root.newerSource()
                    .ifPresent(source -> notes.accept(source + " is newer than its class; run 'mvn test-compile'"));
        }
        Thread.currentThread()
                .setContextClassLoader(new URLClassLoader(
                        roots.stream().map(ClassRoot::url).toArray(URL[]::new), UserClasses.class.getClassLoader()));
        checkProfiles();
    }

    private static void checkProfiles() {
        Set<String> names = new HashSet<>();
        try {
            for (Profile profile : Profiles.all()) {
                if (!names.add(profile.name().toLowerCase(Locale.ROOT))) {
                    throw new InputException("--tests: " + profile.getClass().getName() + " is a second profile named "
                            + profile.name());
                }
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException(
                    "--tests: a profile cannot be loaded: " + e.getMessage()
                            + (e.getCause() == null ? "" : ": " + e.getCause()),
                    e);
        }
    }

    /** Loads the user's classes, finds the suites among them, and names the tests that will not run. */
    public void loadSuites() {
        load();
        if (paths.isEmpty()) {
            return;
        }
        FoundTests found = FoundTests.in(
                classNames.stream().flatMap(name -> loaded(name).stream()).toList());
        found.others()
                .forEach(name -> notes.accept("the tests in " + name + " are not run: the class has no @BenchTest"));
        if (!found.refused().isEmpty()) {
            throw new InputException("a test cannot be run: " + found.refused().get(0));
        }
        suites = found.benchTests();
        if (suites.isEmpty() && hasPlugins()) {
            notes.accept("--tests adds drivers or simulators, and no bench test");
        } else if (suites.isEmpty()) {
            throw new InputException(
                    "no bench test in "
                            + Names.list(paths.stream().map(Path::toString).toList())
                            + "; one is a @Test method in a compiled class with @BenchTest, and 'mvn test-compile' compiles it");
        }
    }

    private boolean hasPlugins() {
        return roots.stream()
                .anyMatch(root -> root.provides(BenchDriver.class) || root.provides(ConsoleSimulator.class));
    }

    /** Reads test files, which run beside the user's suites. Each goes by its file's name, or by its path if two share that. */
    public void loadFiles(List<Path> typed) {
        List<Path> all = typed.stream().map(Path::normalize).distinct().toList();
        files = all.stream()
                .map(path -> new TestFile(
                        path,
                        String.valueOf(
                                all.stream()
                                                        .filter(other -> Names.isSame(
                                                                String.valueOf(other.getFileName()),
                                                                String.valueOf(path.getFileName())))
                                                        .count()
                                                > 1
                                        ? path
                                        : path.getFileName())))
                .toList();
    }

    public boolean hasSuites() {
        return !suites.isEmpty() || !files.isEmpty();
    }

    /** Whether some test has no profile. */
    public boolean hasBoardTests() {
        return !files.isEmpty()
                || suites.values().stream()
                        .anyMatch(declared -> declared.profile().isEmpty());
    }

    /** The profiles of a run that names none. */
    public List<Profile> profiles() {
        if (!hasSuites()) {
            return Profiles.all();
        }
        Map<String, Profile> byName = new LinkedHashMap<>();
        suites.forEach((type, declared) -> {
            Profile profile = profile(type, declared);
            byName.putIfAbsent(profile.name(), profile);
        });
        return Stream.concat(byName.values().stream(), files.stream().map(TestFile::profile))
                .toList();
    }

    private Profile profile(Class<?> type, BenchTest declared) {
        try {
            return declared.profile().isEmpty()
                    ? BoardProfile.of(type, declared, this::profile)
                    : profile(declared.profile());
        } catch (InputException e) {
            throw new InputException(type.getName() + ": " + e.getMessage(), e);
        }
    }

    private Profile profile(String declared) {
        return roots.stream()
                .filter(root -> ProfileFormat.isFile(declared))
                .flatMap(root -> root.file(declared).stream())
                .findFirst()
                .map(Profiles::read)
                .orElseGet(() -> Profiles.named(declared));
    }

    /**
     * The runner of these suites.
     *
     * @throws InputException if a class names a profile that there is not, whether or not the options would choose it
     */
    public Runner runner(BenchProvider benches, RunOptions options) {
        suites.forEach((type, declared) -> {
            if (FileProfile.among(options.profiles(), declared.profile()).isEmpty()
                    && !FileProfile.isKind(declared.profile())) {
                profile(type, declared);
            }
        });
        for (TestFile file : files) {
            if (benches.isEmulated()
                    && benches.name().equals(BenchProvider.EMULATED)
                    && !file.profile().canBeEmulated()) {
                throw new InputException(file.path()
                        + ": say where the board is: --port PATH, --bench FILE, or --board NAME with --firmware IMAGE");
            }
            file.check(benches, options);
        }
        if (!hasSuites()) {
            return Runner.ofBundledSuites(benches);
        }
        Stream<Class<?>> ofFiles = files.isEmpty() ? Stream.empty() : Stream.of(FileTests.class);
        return Runner.of(
                        benches,
                        Stream.concat(suites.keySet().stream(), ofFiles).toArray(Class<?>[]::new))
                .files(files.stream().flatMap(file -> file.tests().stream()).toList())
                .hashes(hashes());
    }

    /** They are those of the time of loading, which is what runs. */
    private Map<String, String> hashes() {
        return Map.of(
                "tests",
                Stream.concat(files.stream().map(file -> file.profile().digest()), classDigests.stream())
                        .collect(Collectors.joining(",")));
    }

    public void explainIfEmpty(RunRecord record) {
        if (record.tests().isEmpty()) {
            suites.forEach((type, test) -> notes.accept("%s runs with --profile %s --suite %s --dut %s"
                    .formatted(type.getName(), test.profile(), test.suite(), test.dut())));
        }
    }

    /** JUnit's own scan passes over a class that does not link, and its tests with it. */
    private static Optional<Class<?>> loaded(String name) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        try {
            Class<?> type = Class.forName(name, false, loader);
            // Reading the methods links the types in their signatures.
            boolean hasCode = type.getDeclaredMethods().length + type.getMethods().length > 0;
            return hasCode && !type.isAnonymousClass() && !type.isLocalClass() ? Optional.of(type) : Optional.empty();
        } catch (ClassNotFoundException | LinkageError e) {
            if (!mayHoldTests(name, loader)) {
                return Optional.empty();
            }
            throw new InputException("the class " + name + " cannot be loaded: " + e + "; " + remedy(e), e);
        }
    }

    private static String remedy(Throwable problem) {
        if (problem instanceof UnsupportedClassVersionError) {
            return "set JAVA_HOME to the Java that compiled it";
        }
        return String.valueOf(problem.getMessage()).contains("wrong name")
                ? "name the folder at the top of the packages"
                : "add the library that it needs with another --tests";
    }

    /** A library often has classes whose own libraries are optional. */
    private static boolean mayHoldTests(String name, ClassLoader loader) {
        try (InputStream in = loader.getResourceAsStream(name.replace('.', '/') + ".class")) {
            String constants = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            return constants.contains("dev/busbench/junit/") || constants.contains("org/junit/jupiter/api/Test;");
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }
}
