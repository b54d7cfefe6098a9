package dev.busbench.cli.internal.option;

import dev.busbench.classpath.internal.UserClasses;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --tests}: a user's own suites and profiles. They are on the class path until the command ends. */
public final class TestsOption {
    @Option(
            names = "--tests",
            paramLabel = "JAR_OR_DIR",
            description =
                    "A jar, a folder of classes or a built Maven project with your own profiles, suites and drivers;"
                            + " 'run' and 'faults' run those suites in place of the bundled ones. Repeat it for their libraries.")
    private List<Path> paths = new ArrayList<>();

    /** Makes the user's profiles known. */
    public void load(Terminal terminal) {
        new UserClasses(paths, terminal::note).load();
    }

    /** The same, and finds the user's suites. */
    public UserClasses loadSuites(Terminal terminal) {
        UserClasses own = new UserClasses(paths, terminal::note);
        own.loadSuites();
        return own;
    }

    /** The same, with test files. {@code profile} is what {@code --profile} says. */
    public UserClasses loadSuites(Terminal terminal, List<Path> files, @Nullable String profile) {
        if (!files.isEmpty() && profile != null) {
            throw new InputException(
                    "give test files or --profile, not both; a test file names its profiles under 'buses'");
        }
        UserClasses own = loadSuites(terminal);
        own.loadFiles(files);
        return own;
    }
}
