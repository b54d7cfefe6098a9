package dev.busbench.cli.internal.capture;

import dev.busbench.cli.internal.terminal.ExitCode;
import dev.busbench.cli.internal.terminal.Table;
import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.decode.Decoder;
import dev.busbench.decode.Decoders;
import dev.busbench.detect.internal.DetectedBus;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Setting;
import dev.busbench.trace.Capture;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code busbench decode}. */
@Command(description = "Prints the words that a decoder reads in a capture.")
public final class DecodeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private CommandSpec spec;

    @Mixin
    private CaptureOptions capture;

    @Mixin
    private DecoderOptions decoding;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), csv or json.")
    private String format = "text";

    public DecodeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Spec
    void listDecodersInHelp(CommandSpec own) {
        own.usageMessage().sectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, new Footer());
    }

    @Override
    public Integer call() {
        WordPrinter printer = new WordPrinter(
                terminal, Names.<WordFormat>find("--format", format, List.of(WordFormat.values()), Names::of));
        try {
            print(printer);
        } catch (WordPrinter.OutputClosed e) {
            // Main tells a reader that has left from a full disk.
        }
        return ExitCode.PASS;
    }

    private void print(WordPrinter printer) {
        if (decoding.isGiven()) {
            // A misspelt name should not wait for a trigger to be found.
            decoding.decoder();
        }
        List<String> notes = new ArrayList<>();
        try {
            decode(capture.open(terminal, !decoding.isGiven()), printer, notes::add);
        } catch (InputException e) {
            // The words before a corrupt place are still worth having.
            if (!printer.isEmpty()) {
                printer.flush();
            }
            throw e;
        }
        printer.finish();
        notes.forEach(terminal::note);
        if (printer.isEmpty()) {
            terminal.note("no words; check --map and --set. 'busbench info' shows which channels have edges");
        }
    }

    private void decode(Capture opened, WordPrinter printer, Consumer<String> notes) {
        if (decoding.isGiven()) {
            decoding.decode(opened, printer, notes);
            return;
        }
        DetectedBus bus = new BusChoice(terminal, opened, decoding.map(), decoding.settings())
                .only(BusOptions.command(spec, capture.path()), BusOptions.DECODER);
        DecoderOptions.decode(bus, opened, printer, notes);
    }

    /** Unlike a lambda, it can go into the class archive. */
    private static final class Footer implements CommandLine.IHelpSectionRenderer {
        @Override
        public String render(CommandLine.Help help) {
            return decoders();
        }
    }

    private static String decoders() {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        out.println();
        out.println("Decoders, with their roles (optional ones in brackets) and default settings:");
        for (Decoder decoder : Decoders.all()) {
            out.println();
            out.println(decoder.name() + ": " + decoder.help());
            Table table = new Table();
            for (Decoder.Role role : decoder.roles()) {
                table.row("--map", role.isRequired() ? role.name() : "[" + role.name() + "]", role.help());
            }
            for (Setting<?> setting : decoder.settings()) {
                table.row("--set", setting.name() + "=" + setting.defaultValue(), setting.help());
            }
            table.print(out, "  ");
        }
        out.println();
        out.println("sigrok:NAME: Any of sigrok's decoders, through sigrok-cli; 'sigrok-cli -L' lists them.");
        return text.toString();
    }
}
