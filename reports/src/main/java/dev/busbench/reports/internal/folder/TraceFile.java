package dev.busbench.reports.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.format.Captures;
import dev.busbench.record.internal.Evidence;
import dev.busbench.reports.internal.waveform.KeptTrace;
import dev.busbench.reports.internal.waveform.Rows;
import dev.busbench.trace.Annotation;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;

/** A test's trace as VCD, which says in its first lines what it leaves out. */
public final class TraceFile {
    private static final String CONSOLE_HEADER = """
            $version busbench $end
            $timescale 1 ns $end
            $scope module bus $end
            $var string 1 c console $end
            $var string 1 t typed $end
            $upscope $end
            $enddefinitions $end
            """;

    private TraceFile() {}

    public static void write(Evidence evidence, OutputStream out) throws IOException {
        if (evidence.trace().channels().isEmpty()) {
            out.write(console(evidence).getBytes(UTF_8));
            return;
        }
        KeptTrace kept = new KeptTrace(evidence);
        for (String remark : kept.remarks()) {
            out.write(("$comment " + remark.replaceAll("[\\p{Cc}$]", "_") + " $end\n").getBytes(UTF_8));
        }
        Captures.writeVcd(kept, out);
    }

    /** With no wire, the console's lines are the signals, as GTKWave's strings. Beside wires they would upset sigrok. */
    private static String console(Evidence evidence) {
        long written = evidence.trace().start();
        StringBuilder text = new StringBuilder(CONSOLE_HEADER).append("#" + written + "\n");
        for (Annotation line : evidence.annotations().stream()
                .filter(label -> Rows.isConsole(label.row()) && !label.text().isEmpty())
                .sorted(Comparator.comparingLong(Annotation::start))
                .toList()) {
            if (line.start() > written) {
                written = line.start();
                text.append("#" + written + "\n");
            }
            text.append('s');
            for (byte character : line.text().getBytes(UTF_8)) {
                boolean isPlain = character > ' ' && character < 0x7F && character != '\\' && character != '$';
                text.append(isPlain ? String.valueOf((char) character) : "\\%03o".formatted(character));
            }
            text.append(line.row().equals(Rows.TYPED) ? " t\n" : " c\n");
        }
        long end = evidence.trace().end();
        return text.append(end > written ? "#" + end + "\n" : "").toString();
    }
}
