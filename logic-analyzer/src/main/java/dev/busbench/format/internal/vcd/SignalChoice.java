package dev.busbench.format.internal.vcd;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The signals that the user chose, by names in which {@code *} stands for any text. With no names, all are chosen. */
final class SignalChoice {
    private static final int MOST_SEEN = 5000;

    private record Glob(String typed, List<String> parts) {
        static Glob of(String typed) {
            return new Glob(
                    typed, List.of(typed.strip().toLowerCase(Locale.ROOT).split("\\*", -1)));
        }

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

    /** What to type in place of a name that means a part of a vector, or a scope. */
    private final Map<String, String> advice = new HashMap<>();

    private final Set<String> seen = new LinkedHashSet<>();

    SignalChoice(List<String> names) {
        globs = names.stream().map(Glob::of).toList();
        unmatched = new ArrayList<>(names);
    }

    /** Whether a variable is chosen: with or without its scopes, and with or without its range. */
    boolean takes(String scope, String name) {
        if (globs.isEmpty()) {
            return true;
        }
        String whole = name.toLowerCase(Locale.ROOT);
        String stem = stem(whole);
        String path = scope.toLowerCase(Locale.ROOT);
        boolean taken = false;
        for (Glob glob : globs) {
            if (glob.matches(whole) || glob.matches(stem) || glob.matches(path + whole) || glob.matches(path + stem)) {
                unmatched.remove(glob.typed());
                taken = true;
            }
        }
        if (!unmatched.isEmpty()) {
            collectAdvice(scope, name);
        }
        return taken;
    }

    private void collectAdvice(String scope, String name) {
        String stem = stem(name);
        if (seen.size() < MOST_SEEN) {
            seen.add(stem);
            seen.add(scope + stem);
        }
        String path = scope.toLowerCase(Locale.ROOT);
        String lower = stem.toLowerCase(Locale.ROOT);
        for (String typed : unmatched) {
            String wanted = stem(typed.strip()).strip();
            Glob glob = Glob.of(wanted);
            if (glob.matches(lower) || glob.matches(path + lower)) {
                advice.putIfAbsent(
                        typed,
                        ". The file has " + Names.quote(scope + name)
                                + ", and a vector is chosen whole: give --signals " + Names.quote(wanted)
                                + ". Each bit is then a channel for --map");
            } else if (("." + path).contains("." + wanted.toLowerCase(Locale.ROOT) + ".")) {
                String within = (path.startsWith(wanted.toLowerCase(Locale.ROOT) + ".") ? "" : "*.") + wanted + ".*";
                advice.putIfAbsent(typed, ". That is a scope; " + Names.quote(within) + " chooses all that it holds");
            }
        }
    }

    private static String stem(String name) {
        return name.endsWith("]") ? name.substring(0, Math.max(0, name.lastIndexOf('['))) : name;
    }

    /** Refuses a name that has chosen nothing. */
    void checkMatched(Object file) {
        if (unmatched.isEmpty()) {
            return;
        }
        String typed = unmatched.get(0);
        String usual = Names.nearest(typed, seen)
                .map(near -> "; did you mean " + Names.quote(near) + "?")
                .orElse("; give a whole name such as clk or top.cpu.clk, in which * stands for any text");
        throw new InputException(
                file + ": no signal matches " + Names.quote(typed) + advice.getOrDefault(typed, usual));
    }
}
