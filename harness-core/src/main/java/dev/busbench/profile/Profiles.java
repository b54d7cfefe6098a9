package dev.busbench.profile;

import dev.busbench.input.Names;
import java.util.List;
import java.util.ServiceLoader;

/** The profiles on the class path. */
public final class Profiles {
    private Profiles() {}

    /** All of them, in the order of their service files. */
    public static List<Profile> all() {
        return ServiceLoader.load(Profile.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /**
     * The one of this name.
     *
     * @throws InputException with the nearest name, if there is none
     */
    public static Profile named(String name) {
        return Names.find("profile", name, all(), Profile::name);
    }
}
