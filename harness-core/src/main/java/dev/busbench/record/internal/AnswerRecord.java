package dev.busbench.record.internal;

/** What a test asked the operator, and the answer: {@code yes}, {@code no} or what was typed. */
public record AnswerRecord(String question, String answer) {}
