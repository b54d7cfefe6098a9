package dev.busbench.profiles.declared;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.profile.ProfileFormat;
import dev.busbench.profile.Profiles;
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
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Reads a profile file. */
@API(status = API.Status.INTERNAL)
public final class ProfileReader implements ProfileFormat {
    private static final int VERSION = 1;
    private static final List<String> HEAD = List.of("version", "name", "summary", "parameters", "extends");
    private static final List<String> BODY =
            List.of("signals", "requests", "replies", "exchanges", "devices", "rules", "emulate", "tests");

    private enum Active {
        HIGH,
        LOW
    }

    @Override
    public Profile read(Path file) {
        Yaml yaml = Yaml.read(file);
        Fields root = yaml.versionedFields(
                VERSION,
                Stream.of(HEAD, Transports.KINDS.keySet(), BODY)
                        .flatMap(Collection::stream)
                        .toArray(String[]::new));
        String name = root.find("name").map(own -> own.as(Words::name)).orElseGet(() -> nameOf(file));
        Optional<String> summary = root.find("summary").map(Words::line);
        if (root.has("extends")) {
            return ExtendedProfile.read(file, name, summary, yaml.fields(HEAD.toArray(String[]::new)));
        }
        if (Profiles.all().stream().map(Profile::name).anyMatch(name::equals)) {
            throw root.find("name").orElse(yaml).error("a bundled profile is called " + name + "; give another 'name'");
        }
        return declared(file, name, summary.orElse("declared in " + file.getFileName()), root);
    }

    private static Profile declared(Path file, String name, String summary, Fields root) {
        Parameters parameters = new Parameters(root.entries("parameters"));
        String kind = Words.oneOf(root, Transports.KINDS.keySet());
        Dialogue dialogue = Dialogue.read(root);
        Transport transport =
                Objects.requireNonNull(Transports.KINDS.get(kind)).read(root.get(kind), parameters, dialogue);
        List<Demand.Signal> signals = signals(root, transport);

        Value<Devices> devices = root.find("devices")
                .map(section -> Devices.read(section, dialogue, parameters))
                .orElse(chosen -> Devices.ONE);
        List<RuleReader.Declared> rules = new RuleReader(root, dialogue, parameters, signals).read();
        StepReader steps = new StepReader(dialogue, parameters);
        Value<Behaviour> behaviour = steps.behaviour(root.entries("emulate"));
        Value<Map<String, List<Step>>> tests = steps.tests(root.entries("tests"));
        Value<Plan> plan = chosen -> {
            Map<Rule, Demand> demands = new LinkedHashMap<>();
            rules.forEach(rule -> demands.put(rule.rule(), rule.demand().in(chosen)));
            return new Plan(
                    chosen, transport, dialogue, devices.in(chosen), demands, behaviour.in(chosen), tests.in(chosen));
        };
        List<Fault> faults = faults(plan.in(parameters.defaults()), rules);
        return new DeclaredProfile(file, name, summary, parameters.all(), signals, faults, plan);
    }

    private static List<Demand.Signal> signals(Fields root, Transport transport) {
        List<Demand.Signal> signals = new ArrayList<>();
        for (Yaml entry : root.entries("signals")) {
            String name = entry.checked(() -> Words.wire(entry.key()));
            if (transport.lines().stream().map(Line::name).anyMatch(name::equals)) {
                throw entry.error("the transport has a line of this name");
            }
            signals.add(new Demand.Signal(name, entry.choice(Active.class) == Active.HIGH));
        }
        return signals;
    }

    private static List<Fault> faults(Plan plan, List<RuleReader.Declared> rules) {
        List<Fault> faults = new ArrayList<>(plan.transport().faults());
        faults.addAll(FrameRules.faults(plan.dialogue()));
        plan.measured().ifPresent(any -> faults.add(FrameRules.OUT_OF_LIMITS));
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
