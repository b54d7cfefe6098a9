package dev.busbench.cli.internal.station;

import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.station.internal.acceptance.SerialNumbers;
import dev.busbench.station.internal.results.BoardRecord;
import dev.busbench.station.internal.results.Results;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments that name a board and its database. */
final class BoardArgument {
    @Parameters(paramLabel = "SN", description = "The serial number.")
    private String serial = "";

    @Mixin
    private DatabaseOptions database;

    /** Every attempt at the board, oldest first; there is at least one. */
    List<BoardRecord> history() {
        try (Results results = database.openExisting()) {
            List<BoardRecord> records = results.history(SerialNumbers.visible(serial));
            if (records.isEmpty()) {
                throw new InputException("no record of the serial number " + Names.quote(serial));
            }
            return records;
        }
    }
}
