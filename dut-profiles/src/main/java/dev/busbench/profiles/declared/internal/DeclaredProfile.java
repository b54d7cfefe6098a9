package dev.busbench.profiles.declared.internal;

import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.config.internal.Digests;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.junit.Measurements;
import dev.busbench.profile.AbstractProfile;
import dev.busbench.profile.Fault;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.profiles.declared.DeclaredBus;
import dev.busbench.profiles.declared.DeclaredSlaves;
import dev.busbench.profiles.declared.internal.frame.FrameCatalog;
import dev.busbench.profiles.declared.internal.model.DeclaredMaster;
import dev.busbench.profiles.declared.internal.monitor.DeclaredMonitor;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.RuleSpec;
import dev.busbench.profiles.declared.internal.syntax.FileValue;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.testfile.internal.FrameSteps;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A protocol that a file declares. Tests of the slaves get a {@link DeclaredBus}, tests of the master {@link DeclaredSlaves}. */
public final class DeclaredProfile extends AbstractProfile implements FileProfile, FrameSteps {
    private final Path file;
    private final String digest;
    private final List<RuleSpec.Signal> signals;
    private final FileValue<ProtocolSpec> spec;
    private final FileValue<Long> boot;

    public DeclaredProfile(
            Path file,
            String name,
            String summary,
            List<Setting<?>> parameters,
            List<RuleSpec.Signal> signals,
            List<Fault> faults,
            FileValue<ProtocolSpec> spec,
            FileValue<Long> boot) {
        super(name, summary, parameters, rulesOf(faults), faults);
        this.file = file;
        this.digest = Digests.of(file);
        this.signals = signals;
        this.spec = spec;
        this.boot = boot;
    }

    /** Each rule of a file comes with a fault that breaks it. */
    private static List<Rule> rulesOf(List<Fault> faults) {
        return faults.stream()
                .flatMap(fault -> fault.trips().stream())
                .distinct()
                .toList();
    }

    /** The names of the file's tests, in order. */
    public List<String> tests() {
        return List.copyOf(spec.in(defaults()).tests().keySet());
    }

    /** Its frames. */
    public FrameCatalog catalog() {
        return spec.in(defaults()).catalog();
    }

    @Override
    public List<String> check(Yaml steps, Function<Yaml, Optional<Supplier<String>>> templates) {
        return new TestFileSteps(catalog(), steps, templates).kept();
    }

    @Override
    public Map<String, String> run(
            Yaml steps,
            Function<Yaml, Optional<Supplier<String>>> templates,
            Model master,
            Measurements measurements,
            UnaryOperator<String> label) {
        return new TestFileSteps(catalog(), steps, templates).run(((DeclaredBus) master).player(), measurements, label);
    }

    /** Whether a rule says that only the addressed device answers. */
    public boolean hasAddressRule() {
        return spec.in(defaults()).first(RuleSpec.OnlyAddressed.class).isPresent();
    }

    /** Whether a rule says how often the master repeats a request. */
    public boolean hasRetryRule() {
        return spec.in(defaults()).first(RuleSpec.Retry.class).isPresent();
    }

    @Override
    public String digest() {
        return digest;
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public String borrows() {
        return ANY;
    }

    @Override
    public List<Line> lines(Settings settings) {
        Stream<Line> extra = signals.stream()
                .map(signal -> Line.of(signal.name(), Side.MASTER, "active " + (signal.isActiveHigh() ? "high" : "low"))
                        .pulled(Level.of(!signal.isActiveHigh()))
                        .optional());
        return Stream.concat(spec.in(settings).transport().lines(settings).stream(), extra)
                .toList();
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return new DeclaredMonitor(judging, spec.in(judging.settings()), signals);
    }

    @Override
    public Model emulate(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        return side == Side.MASTER
                ? new DeclaredMaster(spec.in(settings), wiring, fault)
                : new DeclaredSlaves(spec.in(settings), wiring, fault);
    }

    @Override
    public long boot(Settings settings) {
        return boot.in(settings);
    }

    @Override
    public Model counterpart(Side dut, Wiring wiring, Settings settings) {
        return dut == Side.MASTER
                ? new DeclaredSlaves(spec.in(settings), wiring, null).afterBoot(boot(settings))
                : new DeclaredBus(spec.in(settings), wiring);
    }
}
