package dev.busbench.profile;

import java.nio.file.Path;
import java.util.Locale;
import org.apiguardian.api.API;

/** Reads profile files. It is found with {@link java.util.ServiceLoader}, as the harness knows no protocol. */
@API(status = API.Status.INTERNAL)
public interface ProfileFormat {
    /** Whether what a user typed for a profile is a file's name. */
    static boolean isFile(String typed) {
        return typed.toLowerCase(Locale.ROOT).matches("(?s).*(\\.ya?ml|[/\\\\].*)");
    }

    /** The profile in a file. */
    Profile read(Path file);
}
