package dev.busbench.cli.internal.reference;

import static dev.busbench.cli.internal.reference.MarkdownTable.code;
import static dev.busbench.cli.internal.reference.MarkdownTable.codes;
import static dev.busbench.cli.internal.reference.MarkdownTable.paragraphs;
import static dev.busbench.cli.internal.reference.MarkdownTable.prose;

import dev.busbench.decode.Decoder;
import dev.busbench.input.Setting;
import dev.busbench.profile.BusStandard;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.rule.Rule;
import java.util.Map;

/** The generated parts of the profiles' pages and of {@code docs/decoders.md}. */
public final class ProtocolTables {
    private static final String LIVE =
            "A rule marked *live* needs to know what the harness drove. A capture can fail it, but cannot pass it.";
    private static final String ASSUMED =
            " A default is *assumed* where the protocol's description leaves the value open.";

    private ProtocolTables() {}

    /** The text of each block of a profile's page, by the name in its marker. */
    public static Map<String, String> blocks(Profile profile) {
        return Map.of("rules", rules(profile), "parameters", parameters(profile), "faults", faults(profile));
    }

    /** A decoder's roles and settings. */
    public static String block(Decoder decoder) {
        MarkdownTable roles = new MarkdownTable("role", "required", "line");
        decoder.roles()
                .forEach(role -> roles.row(code(role.name()), role.isRequired() ? "yes" : "no", prose(role.help())));
        MarkdownTable settings = new MarkdownTable("setting", "default", "meaning");
        decoder.settings()
                .forEach(setting ->
                        settings.row(code(setting.name()), code(setting.defaultValue()), prose(setting.help())));
        return paragraphs(prose(decoder.help()), roles, settings);
    }

    private static String rules(Profile profile) {
        MarkdownTable table = new MarkdownTable("rule", "side", "passes when", "source");
        for (Rule rule : profile.rules()) {
            String text = rule.text();
            // The text of a standard bus's rule ends with its source, in parentheses.
            int source = profile instanceof BusStandard && text.endsWith(")") ? text.lastIndexOf(" (") : -1;
            table.row(
                    (rule.number() > 0 ? rule.number() + " " : "") + code(rule.id()),
                    rule.side().toString(),
                    prose(source < 0 ? text : text.substring(0, source)) + (rule.needsLiveBench() ? " (*live*)" : ""),
                    source < 0 ? "" : prose(text.substring(source + 2, text.length() - 1)));
        }
        return paragraphs(table, profile.rules().stream().anyMatch(Rule::needsLiveBench) ? LIVE : "");
    }

    private static String parameters(Profile profile) {
        MarkdownTable table = new MarkdownTable("parameter", "default", "assumed", "meaning");
        for (Setting<?> setting : profile.parameters()) {
            table.row(
                    code(setting.name()),
                    code(setting.defaultValue()),
                    setting.isAssumed() ? "yes" : "",
                    prose(setting.help()));
        }
        boolean assumes = profile.parameters().stream().anyMatch(Setting::isAssumed);
        return paragraphs("Change a parameter with `--set NAME=VALUE`." + (assumes ? ASSUMED : ""), table);
    }

    private static String faults(Profile profile) {
        MarkdownTable table = new MarkdownTable("fault", "side", "what goes wrong", "caught by", "also sets");
        for (Fault fault : profile.faults()) {
            table.row(
                    code(fault.name()),
                    fault.side().toString(),
                    prose(fault.description()),
                    fault.trips().isEmpty()
                            ? "a test's own check"
                            : codes(fault.trips().stream().map(Rule::id)),
                    codes(fault.needs().entrySet().stream()
                            .map(Object::toString)
                            .sorted()));
        }
        return paragraphs(
                "`busbench run --profile %s --fault NAME` injects a fault into the emulated device."
                        .formatted(profile.name()),
                table);
    }
}
