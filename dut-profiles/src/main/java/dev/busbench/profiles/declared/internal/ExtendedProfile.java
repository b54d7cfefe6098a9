package dev.busbench.profiles.declared.internal;

import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.board.internal.Board;
import dev.busbench.board.internal.PublishedBoards;
import dev.busbench.config.internal.Digests;
import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.rule.Judging;
import dev.busbench.rule.Line;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.trace.ChannelMap;
import dev.busbench.trace.EdgeSink;
import dev.busbench.trace.Level;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A bundled profile with other defaults for its parameters. */
public record ExtendedProfile(
        Path file, String digest, String name, String summary, Profile base, List<Setting<?>> parameters)
        implements FileProfile, PublishedBoards {
    public static Profile read(Path file, String name, Optional<String> summary, Fields root) {
        Profile base =
                root.get("extends").as(text -> Names.<Profile>find("profile", text, Profiles.known(), Profile::name));
        if (!name.equals(base.name())
                && Profiles.all().stream().map(Profile::name).anyMatch(name::equals)) {
            throw root.find("name").orElse(root.parent()).error("another bundled profile is called " + name);
        }
        Settings settings = base.defaults();
        for (Yaml entry : root.entries("parameters")) {
            Settings before = settings;
            settings = entry.checked(() -> before.with(entry.key(), entry.parameterText()));
        }
        Map<String, String> texts = settings.asText();
        List<Setting<?>> parameters = base.parameters().stream()
                .<Setting<?>>map(own -> withDefault(own, texts.getOrDefault(own.name(), own.defaultValue())))
                .toList();
        return new ExtendedProfile(file, Digests.of(file), name, summary.orElse(base.summary()), base, parameters);
    }

    private static <T> Setting<T> withDefault(Setting<T> setting, String text) {
        return text.equals(setting.defaultValue())
                ? setting
                : Setting.of(setting.name(), text, setting.help(), setting.parser());
    }

    @Override
    public String borrows() {
        return base.name();
    }

    @Override
    public Optional<Profile> extended() {
        return Optional.of(base);
    }

    @Override
    public List<Line> lines(Settings settings) {
        return base.lines(settings);
    }

    @Override
    public List<Rule> rules() {
        return base.rules();
    }

    @Override
    public List<Fault> faults() {
        return base.faults();
    }

    @Override
    public EdgeSink monitor(Judging judging) {
        return base.monitor(judging);
    }

    @Override
    public void survey(ChannelMap lines, Judging judging) {
        base.survey(lines, judging);
    }

    @Override
    public Model emulate(Side side, Wiring wiring, Settings settings, @Nullable Fault fault) {
        return base.emulate(side, wiring, settings, fault);
    }

    @Override
    public long boot(Settings settings) {
        return base.boot(settings);
    }

    @Override
    public Model counterpart(Side dut, Wiring wiring, Settings settings) {
        return base.counterpart(dut, wiring, settings);
    }

    @Override
    public Map<String, Level> safeLevels(Settings settings) {
        return base.safeLevels(settings);
    }

    @Override
    public Optional<Board> board(Side side) {
        return base instanceof PublishedBoards boards ? boards.board(side) : Optional.empty();
    }
}
