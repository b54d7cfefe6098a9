package dev.busbench.profiles.declared.internal.can;

import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.config.internal.Digests;
import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.profile.AbstractProfile;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.profiles.declared.internal.dbc.DbcParser;
import dev.busbench.profiles.declared.internal.syntax.FileParameters;
import dev.busbench.profiles.standard.internal.Playback;
import dev.busbench.profiles.standard.internal.can.CanProfile;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.ChannelMap;
import dev.busbench.trace.EdgeSink;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The standard {@code can} profile, with the rules that a DBC file adds. */
public final class DbcProfile extends AbstractProfile implements FileProfile {
    private static final String BUS_LOAD = "bus-load";
    private static final String WATCH = "watch";
    /** The parameters of the standard profile that are keys under {@code can}. */
    private static final List<String> STANDARD = List.of("bitrate", "data-bitrate", "rate-error", BUS_LOAD, WATCH);

    private static final List<String> OWN =
            List.of("dbc", "nodes", "messages", "except", "events", "other-ids", "cycle-tolerance", "strict-ranges");
    private static final CanProfile BASE = new CanProfile();
    private final Path file;
    private final String digest;
    private final Network network;

    private DbcProfile(
            Path file,
            Path dbc,
            String name,
            String summary,
            List<Setting<?>> parameters,
            List<Fault> faults,
            Network network) {
        super(
                name,
                summary,
                parameters,
                Stream.concat(BASE.rules().stream(), faults.stream().flatMap(fault -> fault.trips().stream()))
                        .distinct()
                        .toList(),
                faults);
        this.file = file;
        this.network = network;
        digest = Digests.ofText(Digests.of(file) + "\n" + Digests.of(dbc) + "\n");
    }

    /** Reads a profile file that has the key {@code can}. */
    public static Profile read(Path file, String name, String summary, Fields root) {
        Fields can = root.get("can")
                .fields(Stream.concat(OWN.stream(), STANDARD.stream()).toArray(String[]::new));
        Path dbc = can.get("dbc").path();
        if (!Files.isRegularFile(dbc)) {
            throw can.get("dbc").error("there is no file " + dbc);
        }
        FileParameters own = new FileParameters(root.entries("parameters"));
        Network network = new NetworkReader(DbcParser.read(dbc), can, own, BASE.faults()).read(root.entries("rules"));
        Settings defaults = own.defaults();
        List<Setting<?>> parameters = new ArrayList<>();
        for (Setting<?> setting : BASE.parameters()) {
            Optional<Yaml> given =
                    STANDARD.contains(setting.name()) ? can.find(setting.name()) : root.find(setting.name());
            if (own.declares(setting.name())) {
                throw root.get("parameters").error(setting.name() + " is a parameter already; give it as a key");
            }
            given.ifPresent(yaml -> yaml.as(setting.parser()));
            String usual = setting.name().equals(WATCH) ? watch(network, defaults) : setting.defaultValue();
            parameters.add(withDefault(setting, given.map(Yaml::text).orElse(usual)));
        }
        parameters.addAll(own.all());
        // The fault's limit must be one that the healthy bus keeps.
        long load = Math.round(Math.min(90, 5 + 120 * NetworkPlayer.load(network, Settings.defaults(parameters))));
        Stream<Fault> standard = BASE.faults().stream()
                .map(fault -> fault.needs().containsKey(BUS_LOAD)
                        ? fault.needing(BUS_LOAD, Math.max(30, load) + "%")
                        : fault);
        return new DbcProfile(
                file,
                dbc,
                name,
                summary,
                List.copyOf(parameters),
                Stream.concat(standard, network.faults().stream()).toList(),
                network);
    }

    /** Long enough for three and a half of the longest period. */
    private static String watch(Network network, Settings settings) {
        double longest = network.cycles().stream()
                .map(cycle -> cycle.limits().in(settings))
                .mapToDouble(limits -> Double.isFinite(limits.max()) ? limits.max() : limits.min())
                .max()
                .orElse(0);
        return (long) Math.max(1, Math.ceil(3.5 * longest / 1e9)) + "s";
    }

    private static <T> Setting<T> withDefault(Setting<T> setting, String text) {
        return text.equals(setting.defaultValue())
                ? setting
                : Setting.of(setting.name(), text, setting.help(), setting.parser());
    }

    @Override
    public Path file() {
        return file;
    }

    /** It covers the DBC too. */
    @Override
    public String digest() {
        return digest;
    }

    @Override
    public String borrows() {
        return BASE.name();
    }

    @Override
    public Optional<Profile> extended() {
        return Optional.of(BASE);
    }

    @Override
    public List<Line> lines(Settings settings) {
        return BASE.lines(settings);
    }

    @Override
    public void survey(ChannelMap lines, Judging judging) {
        BASE.survey(lines, judging);
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return BASE.monitor(
                judging,
                new NetworkChecks(
                        judging, network, lines(judging.settings()).get(0).name()));
    }

    @Override
    public Model emulate(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        if (fault != null && fault.needs().containsKey(BUS_LOAD)) {
            return BASE.emulate(
                    side, wiring, settings, Names.<Fault>find("fault", fault.name(), BASE.faults(), Fault::name));
        }
        Playback bus = new Playback(wiring, settings, fault);
        wiring.clock().after(boot(settings), new NetworkPlayer(network, bus)::start);
        return bus;
    }

    @Override
    public Model counterpart(Side dut, Wiring wiring, Settings settings) {
        return BASE.counterpart(dut, wiring, settings);
    }
}
