package dev.busbench.testfile.internal;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Names;
import dev.busbench.input.Settings;
import dev.busbench.input.Values;
import dev.busbench.profile.Profile;
import dev.busbench.profile.ProfileFormat;
import dev.busbench.profile.Profiles;
import dev.busbench.profile.internal.BusPlan;
import dev.busbench.profile.internal.ParameterSection;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Reads a test file's {@code buses}. */
final class BusSection {
    private BusSection() {}

    static List<BusPlan> read(Fields root, FileNeeds needs) {
        return root.entries("buses").stream().map(entry -> bus(entry, needs)).toList();
    }

    private static BusPlan bus(Yaml entry, FileNeeds needs) {
        Fields keys = entry.fields("profile", "lines", "set", "dut", "rate");
        Yaml named = keys.get("profile");
        Profile profile =
                named.as(text -> ProfileFormat.isFile(text) ? Profiles.read(named.path()) : Profiles.named(text));
        Settings settings = profile.defaults().with(ParameterSection.read(keys.entries("set"), profile));
        Map<String, String> lines = new LinkedHashMap<>();
        for (Yaml line : keys.entries("lines")) {
            line.checked(() -> Names.<Line>find("line", line.key(), profile.lines(settings), Line::name));
            lines.put(line.key(), needs.line(line.text(), line));
        }
        Side dut = keys.find("dut")
                .map(side -> side.as(text -> Names.isSame(text, "all") ? Side.BOTH : side.choice(Side.class)))
                .orElse(null);
        OptionalDouble hertz = keys.find("rate").stream()
                .mapToDouble(rate -> rate.as(Values::frequency))
                .findFirst();
        BusPlan bus = entry.checked(() -> BusPlan.of(entry.key().strip(), profile, dut, settings, lines, hertz));
        bus.lines().values().forEach(line -> needs.line(line, entry));
        return entry.checked(bus::checked);
    }
}
