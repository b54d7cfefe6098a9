package dev.busbench.cli.internal.option;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Options of the form {@code NAME=VALUE}. */
public final class Assignments {
    private Assignments() {}

    /** In the order typed; of two with one name, the later wins. */
    public static Map<String, String> parse(String option, List<String> typed) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String assignment : typed) {
            int equals = assignment.indexOf('=');
            if (equals < 1) {
                throw new InputException(option + " takes NAME=VALUE, not " + Names.quote(assignment));
            }
            values.put(
                    assignment.substring(0, equals).strip(),
                    assignment.substring(equals + 1).strip());
        }
        return values;
    }
}
