package dev.busbench.profile;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.apiguardian.api.API;

/** The profiles on the class path. */
public final class Profiles {
    private Profiles() {}

    /** All of them, in the order of their service files. */
    public static List<Profile> all() {
        return ServiceLoader.load(Profile.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** All of them, and then the standard buses whose names are still free. */
    @API(status = API.Status.INTERNAL)
    public static List<Profile> known() {
        List<Profile> known = new ArrayList<>(all());
        for (Profile bus : ServiceLoader.load(BusStandard.class)) {
            if (known.stream().noneMatch(other -> Names.isSame(other.name(), bus.name()))) {
                known.add(bus);
            }
        }
        return List.copyOf(known);
    }

    /**
     * The one of this name; or, for a path or a name that ends in {@code .yaml}, the one in that file.
     *
     * @throws InputException with the nearest name, if there is none
     */
    public static Profile named(String name) {
        if (!ProfileFormat.isFile(name)) {
            return Names.find("profile", name, known(), Profile::name);
        }
        try {
            return read(Path.of(name));
        } catch (InvalidPathException e) {
            throw new InputException(Names.quote(name) + " is not a path", e);
        }
    }

    /**
     * The one that a YAML file declares.
     *
     * @throws InputException with the line, if the file is wrong
     */
    public static Profile read(Path file) {
        return ServiceLoader.load(ProfileFormat.class)
                .findFirst()
                .orElseThrow(() -> new InputException("profile files need dut-profiles on the class path"))
                .read(file);
    }
}
