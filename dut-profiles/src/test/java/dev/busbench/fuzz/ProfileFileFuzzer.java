package dev.busbench.fuzz;

import dev.busbench.input.InputException;
import dev.busbench.profile.Profile;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A Jazzer target for the reader of profile files. Anything but a usable profile or an {@link InputException} is a finding. */
public final class ProfileFileFuzzer {
    private ProfileFileFuzzer() {}

    public static void fuzzerTestOneInput(byte[] content) {
        try {
            Profile profile = WireFuzzing.read(content);
            Objects.requireNonNull(profile.faults());
            WireFuzzing.judge(List.of(profile), Arrays.copyOf(content, 40));
        } catch (InputException refused) {
            Objects.requireNonNull(refused);
        }
    }
}
