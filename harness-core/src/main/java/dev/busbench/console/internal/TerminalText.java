package dev.busbench.console.internal;

/**
 * Turns a console's bytes into the text that a person would read: UTF-8, with one kind of line end and no control codes.
 * It keeps its place between calls, so the result does not depend on how the bytes were split.
 */
final class TerminalText {
    static final char NOISE = '\ufffd';

    private static final int ESC = 0x1B;
    private static final int BELL = 0x07;
    private static final int DELETE = 0x7F;

    /** Noise can look like the start of a code, and must not swallow the text after it. */
    private static final int LONGEST_CODE = 64;

    private State state = State.TEXT;
    private int codeLength;
    private int argument;
    private long column;
    private int point;
    private int missing;
    private int least;
    private boolean isAtLineStart = true;
    private boolean wasEndedByReturn;
    private long noise;

    private enum State {
        TEXT,
        ESCAPE,
        /** After ESC and one of {@code ( ) #}, which take one more character. */
        LAST_CHARACTER,
        /** A colour or cursor code, after ESC [. */
        CONTROL,
        /** A window title or a link, after ESC ]. */
        TITLE
    }

    /** How many bytes were no text. */
    long noise() {
        return noise;
    }

    void add(byte[] bytes, int length, StringBuilder out) {
        for (int i = 0; i < length; i++) {
            int value = bytes[i] & 0xFF;
            if (state == State.TEXT || !isPartOfCode(value, out)) {
                take(value, out);
            }
        }
    }

    private boolean isPartOfCode(int value, StringBuilder out) {
        State was = state;
        state = State.TEXT;
        if (value < ' ' || value >= DELETE || ++codeLength > LONGEST_CODE * (was == State.TITLE ? 4 : 1)) {
            return was == State.TITLE && value == BELL;
        }
        switch (was) {
            case ESCAPE -> {
                state = afterEscape(value);
                return state != State.TEXT || "78cDEHM=>\\".indexOf(value) >= 0;
            }
            case CONTROL -> control(value, out);
            case TITLE -> state = State.TITLE;
            default -> state = State.TEXT;
        }
        return true;
    }

    /** A shell that goes back to the line's start and erases its prompt, as Zephyr's does before a log line, has ended that line. */
    private void control(int value, StringBuilder out) {
        state = value < '@' ? State.CONTROL : State.TEXT;
        if (value >= '0' && value <= '9') {
            argument = Math.min(argument * 10 + value - '0', 10_000);
        } else if (value == 'D') {
            column -= Math.max(1, argument);
        } else if ((value == 'J' || value == 'K') && column <= 0 && !isAtLineStart) {
            endLine(true, out);
        }
    }

    private static State afterEscape(int value) {
        return switch (value) {
            case '[' -> State.CONTROL;
            case ']' -> State.TITLE;
            case '(', ')', '#' -> State.LAST_CHARACTER;
            default -> State.TEXT;
        };
    }

    private void take(int value, StringBuilder out) {
        if (missing > 0) {
            if ((value & 0xC0) == 0x80) {
                goOn(value, out);
                return;
            }
            missing = 0;
            addNoise(out);
        }
        if (value > DELETE) {
            begin(value, out);
        } else if (value == '\n' || value == '\r') {
            endLine(value == '\r', out);
        } else if (value == ESC) {
            state = State.ESCAPE;
            codeLength = 0;
            argument = 0;
        } else if ((value >= ' ' && value != DELETE) || value == '\t') {
            print(value, out);
        }
    }

    private void begin(int value, StringBuilder out) {
        if (value >= 0xC2 && value <= 0xF4) {
            missing = value < 0xE0 ? 1 : value < 0xF0 ? 2 : 3;
            least = missing == 1 ? 0xA0 : missing == 2 ? 0x800 : 0x10000;
            point = value & (0x3F >> missing);
        } else if ("°±µ".indexOf(value) >= 0 && !isAtLineStart) {
            // Firmware that was saved in a legacy code page prints its units so.
            print(value, out);
        } else {
            addNoise(out);
        }
    }

    private void goOn(int value, StringBuilder out) {
        point = point << 6 | (value & 0x3F);
        if (--missing > 0) {
            return;
        }
        if (point < least || point > Character.MAX_CODE_POINT || Character.getType(point) == Character.SURROGATE) {
            addNoise(out);
        } else if (point != '\ufeff') {
            print(point, out);
        }
    }

    /** A board that starts often puts a stray byte before its first line. Within a line, noise must keep digits apart. */
    private void addNoise(StringBuilder out) {
        noise++;
        if (!isAtLineStart) {
            print(NOISE, out);
        }
    }

    /** CR, LF, CR LF, LF CR and CR CR LF are each one line end. */
    private void endLine(boolean isReturn, StringBuilder out) {
        boolean ends = isReturn ? !isAtLineStart : !wasEndedByReturn;
        if (ends) {
            out.append('\n');
        }
        column = 0;
        wasEndedByReturn = isReturn && (ends || wasEndedByReturn);
        isAtLineStart = true;
    }

    private void print(int character, StringBuilder out) {
        out.appendCodePoint(character);
        column = Math.max(0, column) + 1;
        isAtLineStart = false;
        wasEndedByReturn = false;
    }
}
