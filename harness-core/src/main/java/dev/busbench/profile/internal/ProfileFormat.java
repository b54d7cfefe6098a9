package dev.busbench.profile.internal;

import dev.busbench.profile.Profile;
import java.nio.file.Path;

/** Reads profile files. It is found with {@link java.util.ServiceLoader}, as the harness knows no protocol. */
public interface ProfileFormat {
    /** The profile in a file. */
    Profile read(Path file);
}
