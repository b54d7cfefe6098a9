package dev.busbench.junit.internal;

import dev.busbench.bench.BenchException;
import dev.busbench.junit.Operator;
import dev.busbench.record.internal.AnswerRecord;
import dev.busbench.run.internal.Asker;
import dev.busbench.run.internal.RunContext;
import java.util.ArrayList;
import java.util.List;

/** The questions of one test, and their answers. */
final class Interview implements Operator {
    private final RunContext run;
    private final Runnable before;
    private final List<AnswerRecord> answers = new ArrayList<>();

    /** {@code before} readies the board that a question is about. */
    Interview(RunContext run, Runnable before) {
        this.before = before;
        this.run = run;
    }

    @Override
    public boolean confirm(String question) {
        return put(new Asker.Question(question, true)).equals(Asker.YES);
    }

    @Override
    public String ask(String question) {
        return put(new Asker.Question(question, false));
    }

    /** Another test begins. */
    void clear() {
        answers.clear();
    }

    List<AnswerRecord> answers() {
        return List.copyOf(answers);
    }

    private String put(Asker.Question question) {
        before.run();
        Runnable resume = run.watchdog().pause();
        try {
            String answer = run.asker().ask(question);
            answers.add(new AnswerRecord(question.text(), answer));
            return answer;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BenchException("stopped while waiting for the operator", e);
        } finally {
            resume.run();
        }
    }
}
