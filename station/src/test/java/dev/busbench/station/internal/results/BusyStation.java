package dev.busbench.station.internal.results;

import dev.busbench.verdict.internal.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A process that stores boards until it gets input or loses its parent, and leaves one more cut. */
final class BusyStation {
    private BusyStation() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Path.of(args[1]);
        String name = args[2];
        int boards = 0;
        try (Results results = Databases.open(args[0], folder)) {
            while (System.in.available() == 0
                    && ProcessHandle.current().parent().orElseThrow().pid() == Long.parseLong(args[3])) {
                BoardRecord begun = Boards.begun(name + "-" + boards, name, boards, false);
                results.begin(begun);
                results.finish(Boards.ended(begun, Outcome.PASS, Boards.volts(3.3)));
                boards++;
                Files.writeString(folder.resolve("progress"), ".", StandardOpenOption.APPEND);
                Thread.sleep(100);
            }
            results.begin(Boards.begun(name + "-" + boards, name, boards, false));
            for (int tries = 0; tries < 600 && results.backlog().records() > 0; tries++) {
                Thread.sleep(100);
            }
        }
    }
}
