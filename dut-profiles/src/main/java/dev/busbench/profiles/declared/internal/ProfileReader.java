package dev.busbench.profiles.declared.internal;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.profile.ProfileFormat;
import dev.busbench.profile.Profiles;
import dev.busbench.profiles.declared.internal.can.DbcProfile;
import dev.busbench.profiles.declared.internal.frame.Addressing;
import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.frame.FrameRules;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.framing.WireFraming;
import dev.busbench.profiles.declared.internal.reader.RuleReader;
import dev.busbench.profiles.declared.internal.reader.StepReader;
import dev.busbench.profiles.declared.internal.spec.EmulationSpec;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.profiles.declared.internal.spec.StepSpec;
import dev.busbench.profiles.declared.internal.syntax.FileParameters;
import dev.busbench.profiles.declared.internal.syntax.FileSyntax;
import dev.busbench.profiles.declared.internal.syntax.FileValue;
import dev.busbench.profiles.declared.internal.transport.Transport;
import dev.busbench.profiles.declared.internal.transport.Transports;
import dev.busbench.rule.Line;
import dev.busbench.rule.Rule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a profile file. */
public final class ProfileReader implements ProfileFormat {
    private static final int VERSION = 1;
    private static final String BOOT = "boot";
    private static final String CAN = "can";
    private static final List<String> HEAD = List.of("version", "name", "summary", "parameters", "extends");
    private static final List<String> BODY = List.of(
            BOOT,
            "framing",
            "signals",
            "requests",
            "replies",
            "messages",
            "exchanges",
            "devices",
            "rules",
            "emulate",
            "tests");

    private enum Active {
        HIGH,
        LOW
    }

    @Override
    public Profile read(Path file) {
        Yaml yaml = Yaml.read(file);
        Fields root = yaml.versionedFields(
                VERSION,
                Stream.of(HEAD, Transports.KINDS.keySet(), List.of(CAN), BODY)
                        .flatMap(Collection::stream)
                        .toArray(String[]::new));
        String name = root.find("name").map(own -> own.as(FileSyntax::name)).orElseGet(() -> nameOf(file));
        Optional<String> summary = root.find("summary").map(FileSyntax::line);
        if (root.has("extends")) {
            return ExtendedProfile.read(file, name, summary, yaml.fields(HEAD.toArray(String[]::new)));
        }
        if (Profiles.all().stream().map(Profile::name).anyMatch(name::equals)) {
            throw root.find("name").orElse(yaml).error("a bundled profile is called " + name + "; give another 'name'");
        }
        String about = summary.orElse("declared in " + file.getFileName());
        if (root.has(CAN)) {
            for (String key : root.values().keySet()) {
                if (!HEAD.contains(key) && !List.of(CAN, BOOT, "rules").contains(key)) {
                    throw root.get(key)
                            .error("this does not go with the transport can, whose messages come from its DBC");
                }
            }
            return DbcProfile.read(file, name, about, root);
        }
        return declared(file, name, about, root);
    }

    private static Profile declared(Path file, String name, String summary, Fields root) {
        FileParameters parameters = new FileParameters(root.entries("parameters"));
        String kind = FileSyntax.oneOf(
                root,
                Stream.concat(Transports.KINDS.keySet().stream(), Stream.of(CAN))
                        .toList());
        WireFraming framing = root.find("framing").map(WireFraming::read).orElse(WireFraming.NONE);
        FrameCatalog catalog = FrameCatalog.read(root, framing.text());
        Transport transport =
                Objects.requireNonNull(Transports.KINDS.get(kind)).read(root.get(kind), parameters, catalog);
        checkTransport(root, kind, framing, catalog);
        List<RuleSpec.Signal> signals = signals(root, transport);

        FileValue<Addressing> devices = root.find("devices")
                .map(section -> Addressing.read(section, catalog, parameters))
                .orElse(chosen -> Addressing.ONE);
        List<RuleReader.Declared> rules = new RuleReader(root, catalog, parameters, signals).read();

        StepReader steps = new StepReader(catalog, parameters);
        FileValue<EmulationSpec> emulation = steps.emulation(root.entries("emulate"));
        FileValue<Map<String, List<StepSpec>>> tests = steps.tests(root.entries("tests"));
        FileValue<Long> boot = boot(root, parameters);
        FileValue<ProtocolSpec> spec = chosen -> {
            Map<Rule, RuleSpec> ruleSpecs = new LinkedHashMap<>();
            rules.forEach(rule -> ruleSpecs.put(rule.rule(), rule.ruleSpec().in(chosen)));
            return new ProtocolSpec(
                    chosen,
                    transport,
                    framing,
                    catalog,
                    devices.in(chosen),
                    ruleSpecs,
                    emulation.in(chosen),
                    tests.in(chosen));
        };
        List<Fault> faults = faults(spec.in(parameters.defaults()), rules);
        return new DeclaredProfile(file, name, summary, parameters.all(), signals, faults, spec, boot);
    }

    private static void checkTransport(Fields root, String kind, WireFraming framing, FrameCatalog catalog) {
        for (String key : List.of("framing", "messages")) {
            if (root.has(key) && !kind.equals("uart")) {
                throw root.get(key)
                        .error("this needs the transport uart; on " + kind
                                + " the master's clock frames every transfer");
            }
        }
        if (!kind.equals("i2c") && catalog.all().stream().anyMatch(Layout::coversAddress)) {
            throw root.get(kind).error("smbus-pec needs the transport i2c; without the address it is crc-8/smbus");
        }
        if (!framing.isAscii() && root.get(kind).entries().stream().anyMatch(key -> Names.isSame(key.key(), "bits"))) {
            throw root.get(kind).error("'bits' goes with the framings text and hex; binary frames have 8");
        }
        catalog.all().stream()
                .filter(layout -> layout.encode(Map.of(), Layout.NOTHING).length > framing.longest())
                .findFirst()
                .ifPresent(layout -> {
                    throw root.get("framing")
                            .error(layout.name() + " is longer than the " + framing.longest()
                                    + " bytes that a frame may have");
                });
    }

    /** A file that has a parameter of this name for a use of its own keeps it. */
    private static FileValue<Long> boot(Fields root, FileParameters parameters) {
        Function<String, Long> time = Setting.duration(BOOT, "0", "").parser();
        return parameters.declares(BOOT) && !root.has(BOOT)
                ? parameters.unused(BOOT, time).orElse(any -> 0L)
                : parameters.setting(root, BOOT, "0", "from reset until the device is ready", time);
    }

    private static List<RuleSpec.Signal> signals(Fields root, Transport transport) {
        List<RuleSpec.Signal> signals = new ArrayList<>();
        for (Yaml entry : root.entries("signals")) {
            String name = entry.checked(() -> FileSyntax.wire(entry.key()));
            if (transport.lines().stream().map(Line::name).anyMatch(name::equals)) {
                throw entry.error("the transport has a line of this name");
            }
            signals.add(new RuleSpec.Signal(name, entry.choice(Active.class) == Active.HIGH));
        }
        return signals;
    }

    private static List<Fault> faults(ProtocolSpec spec, List<RuleReader.Declared> rules) {
        List<Fault> faults = new ArrayList<>(spec.transport().faults());
        faults.addAll(FrameRules.faults(spec.catalog()));
        spec.measured().ifPresent(any -> faults.add(FrameRules.OUT_OF_LIMITS));
        for (RuleReader.Declared rule : rules) {
            if (faults.stream()
                    .flatMap(fault -> fault.trips().stream())
                    .map(Rule::id)
                    .anyMatch(rule.rule().id()::equals)) {
                throw rule.place().error("a built-in rule has this id");
            }
            if (faults.stream().map(Fault::name).anyMatch(rule.fault().name()::equals)) {
                throw rule.place().error("there is a fault " + rule.fault().name() + " already");
            }
            faults.add(rule.fault());
        }
        return List.copyOf(faults);
    }

    private static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.ya?ml$", "")
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return name.isEmpty() ? "profile" : name;
    }
}
