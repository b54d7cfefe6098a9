package dev.busbench.cli.internal.station;

import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.station.internal.quality.RecordWording;
import dev.busbench.station.internal.results.Query;
import dev.busbench.station.internal.results.Results;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose records. */
final class RecordFilters {
    @Option(names = "--profile", paramLabel = "P", description = "Only boards tested with this profile.")
    private @Nullable String profile;

    @Option(names = "--station", paramLabel = "NAME", description = "Only boards tested at this station.")
    private @Nullable String station;

    @Option(
            names = "--since",
            paramLabel = "WHEN",
            description =
                    "From this day or time on, such as 2025-03-01 or 2025-03-01T06:00+01:00. UTC unless it has an offset.")
    private @Nullable String since;

    @Option(names = "--until", paramLabel = "WHEN", description = "To the end of this day, or up to this time.")
    private @Nullable String until;

    @Option(
            names = "--fact",
            paramLabel = "[NAME=]VALUE",
            description = "Only records with this fact, such as mac=02:00:00:00:10:07.")
    private @Nullable String fact;

    @Option(names = "--emulated", description = "Emulated boards, instead of real ones.")
    private boolean emulated;

    Query query() {
        Instant from = since == null ? null : instant("--since", since, 0);
        Instant to = until == null ? null : instant("--until", until, 1);
        if (from != null && to != null && !from.isBefore(to)) {
            throw new InputException("--since " + since + " is not before --until " + until);
        }
        return new Query(emulated, profile, station, from, to, fact());
    }

    private Query.@Nullable FactFilter fact() {
        if (fact == null) {
            return null;
        }
        String[] parts = fact.split("=", 2);
        return new Query.FactFilter(
                parts.length == 1 || parts[0].isBlank() ? null : parts[0].strip(), parts[parts.length - 1].strip());
    }

    /** Says that nothing matched, and where the records are if there are some of the other kind. */
    void explainNone(Results results, Terminal terminal) {
        Query query = query();
        Query other = new Query(!emulated, profile, station, query.since(), query.until(), query.fact());
        String hint =
                emulated ? "; there are real ones: leave out --emulated" : "; there are emulated ones: add --emulated";
        terminal.note("no records of " + RecordWording.scope(query)
                + (results.list(other, 1).isEmpty() ? "" : hint));
    }

    private static Instant instant(String option, String typed, int daysLater) {
        String text = typed.strip().toUpperCase(Locale.ROOT).replace(' ', 'T');
        try {
            if (!text.matches("\\d{4}-.*")) {
                throw new DateTimeParseException("no year", text, 0);
            }
            if (!text.contains("T")) {
                return LocalDate.parse(text).plusDays(daysLater).atStartOfDay().toInstant(ZoneOffset.UTC);
            }
            return OffsetDateTime.parse(text.matches(".*T[\\d:.]+") ? text + "Z" : text)
                    .toInstant();
        } catch (DateTimeParseException e) {
            throw new InputException(
                    option + ": " + Names.quote(typed) + " is no day or time such as 2025-03-01 or 2025-03-01T06:00",
                    e);
        }
    }
}
