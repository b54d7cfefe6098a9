package dev.busbench.profiles.standard.internal;

import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.rule.Rule;
import dev.busbench.timing.Limits;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A row of a datasheet's table: a rule, a parameter for its limit, and a timing, all of one name.
 *
 * @param what the thing that is measured, such as {@code SCL's low time}
 * @param limit empty while the limit is left to {@code typical}
 * @param typical the limit as it would be typed, for the mode or the chip that the parameters name
 * @param fault the fault that puts the figure outside its limits; null if emulated wires cannot
 */
public record Figure(
        Rule rule,
        String what,
        Dimension dimension,
        Bound bound,
        Setting<Optional<Limits>> limit,
        Function<Settings, String> typical,
        @Nullable Fault fault) {

    public Limits limits(Settings settings) {
        return settings.get(limit).orElseGet(() -> bound.parse(typical.apply(settings), dimension));
    }
}
