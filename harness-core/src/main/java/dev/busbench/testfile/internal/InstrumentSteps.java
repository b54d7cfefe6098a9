package dev.busbench.testfile.internal;

import dev.busbench.config.internal.Fields;
import dev.busbench.dut.Instruments;
import dev.busbench.dut.internal.ScpiText;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.timing.Limits;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The steps {@code command} and {@code query}. */
final class InstrumentSteps {
    /** With these a value could end its string or its command. */
    private static final Pattern SYNTAX = Pattern.compile("[;\"'?]");

    private InstrumentSteps() {}

    /** Skips the test if the bench lacks the step's instrument. */
    @SuppressWarnings("ReturnValueIgnored")
    static Consumer<StepScope> requirement(Fields keys) {
        String name = keys.get("instrument").text();
        return scope -> scope.get(Instruments.class).named(name);
    }

    static Consumer<StepScope> command(TextTemplate text, Fields keys) {
        String name = keys.get("instrument").text();
        String sample = keys.get("command").checked(() -> ScpiText.requireOneLine(text.sample()));
        if (ScpiText.asks(sample.replaceAll("(?i)\\*OPC\\?", ""))) {
            throw keys.get("command").error("this asks for a reply, which nothing would judge; write 'query'");
        }
        return scope -> scope.get(Instruments.class).named(name).command(filled(text, scope));
    }

    static Consumer<StepScope> query(TextTemplate text, Fields keys, String measurement) {
        String name = keys.get("instrument").text();
        if (!ScpiText.asks(keys.get("query").checked(() -> ScpiText.requireOneLine(text.sample())))) {
            throw keys.get("query")
                    .error("a query has a question mark, as in 'MEAS:CURR?'; for no reply, write 'command'");
        }
        Limits limits = ValueLimits.ofReading(keys);
        return scope -> scope.get(Instruments.class)
                .named(name)
                .measure(scope.unique(measurement), filled(text, scope), limits);
    }

    /** A value must not smuggle in a second command. */
    private static String filled(TextTemplate text, StepScope scope) {
        String line = text.asLine(scope);
        if (SYNTAX.matcher(line).results().count()
                != SYNTAX.matcher(text.sample()).results().count()) {
            throw new InputException(Names.quote(line)
                    + " is not sent, as a value in it has one of ; ? ' and \", which SCPI would act on");
        }
        return line;
    }
}
