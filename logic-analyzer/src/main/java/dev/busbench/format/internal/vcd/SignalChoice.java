package dev.busbench.format.internal.vcd;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The signals that the user chose, by names in which {@code *} stands for any text. With no names, all are chosen. */
final class SignalChoice {
    private record Glob(String typed, List<String> parts) {
        boolean matches(String name) {
            if (!name.startsWith(parts.get(0))) {
                return false;
            }
            int at = parts.get(0).length();
            for (int i = 1; i < parts.size() - 1; i++) {
                int found = name.indexOf(parts.get(i), at);
                if (found < 0) {
                    return false;
                }
                at = found + parts.get(i).length();
            }
            String last = parts.get(parts.size() - 1);
            return parts.size() == 1 ? at == name.length() : name.length() - last.length() >= at && name.endsWith(last);
        }
    }

    private final List<Glob> globs;
    private final List<String> unmatched;

    SignalChoice(List<String> names) {
        globs = names.stream()
                .map(name -> new Glob(
                        name, List.of(name.strip().toLowerCase(Locale.ROOT).split("\\*", -1))))
                .toList();
        unmatched = new ArrayList<>(names);
    }

    /** Whether a variable is chosen: with or without its scopes, and with or without its range. */
    boolean takes(String scope, String name) {
        if (globs.isEmpty()) {
            return true;
        }
        String whole = name.toLowerCase(Locale.ROOT);
        String stem = whole.endsWith("]") ? whole.substring(0, Math.max(0, whole.lastIndexOf('['))) : whole;
        String path = scope.toLowerCase(Locale.ROOT);
        boolean taken = false;
        for (Glob glob : globs) {
            if (glob.matches(whole) || glob.matches(stem) || glob.matches(path + whole) || glob.matches(path + stem)) {
                unmatched.remove(glob.typed());
                taken = true;
            }
        }
        return taken;
    }

    /** The names that have chosen nothing so far. */
    List<String> unmatched() {
        return unmatched;
    }
}
