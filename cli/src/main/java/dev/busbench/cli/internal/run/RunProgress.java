package dev.busbench.cli.internal.run;

import dev.busbench.cli.internal.terminal.Terminal;
import dev.busbench.input.Names;
import dev.busbench.record.internal.TestName;
import dev.busbench.record.internal.TestRecord;
import dev.busbench.run.internal.BenchListener;

/** A line for each finished test, and on a terminal a status line with the step under way. */
final class RunProgress implements BenchListener {
    private final Terminal terminal;
    private long planned;
    private long finished;
    private String group = "";

    RunProgress(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void planned(long tests) {
        planned = tests;
    }

    @Override
    public void repeating() {
        finished = 0;
        group = "";
        terminal.progress("a few replies were late, perhaps through this computer; running the tests once more");
    }

    @Override
    public void testStarted(TestName test) {
        status(test.name());
    }

    @Override
    public void stepStarted(TestName test, String step) {
        status(step);
    }

    @Override
    public void testFinished(TestRecord test) {
        finished++;
        if (!group.equals(test.group())) {
            group = test.group();
            terminal.progress(group);
        }
        terminal.progress("  " + terminal.paint(test.verdict().toString(), 7) + " " + Names.printable(test.name()));
    }

    @Override
    public void caseFinished(TestRecord test) {
        terminal.progress("    " + terminal.paint(test.verdict().toString(), 7) + " " + Names.printable(test.name()));
    }

    private void status(String text) {
        terminal.status("[" + (finished + 1) + "/" + Math.max(planned, finished + 1) + "] " + text);
    }
}
