package dev.busbench.profiles.greenhouse.internal.monitor;

import dev.busbench.decode.UartFormat;
import dev.busbench.profiles.greenhouse.GreenhouseCodec;
import dev.busbench.profiles.greenhouse.GreenhouseLines;
import dev.busbench.profiles.greenhouse.GreenhouseParameters;
import dev.busbench.profiles.greenhouse.GreenhouseRules;
import dev.busbench.profiles.internal.CharacterFormat;
import dev.busbench.receive.UartCharacter;
import dev.busbench.receive.UartReceiver;
import dev.busbench.rule.Judging;
import dev.busbench.trace.Annotation;
import dev.busbench.trace.Level;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Reads one serial line, checks its format, and hands on the characters that are known to be read in step. */
final class SerialTap implements UartReceiver.Listener {
    /** With no pause to go by, so many sound characters in a row prove that the receiver is in step. */
    private static final int CLEAN_RUN = 8;

    private final Judging judging;
    private final String row;
    private final long longestHigh;
    private final CharacterFormat check;
    private final UartReceiver receiver;
    private final Consumer<UartCharacter> sound;
    private final LongConsumer unreadable;
    private final Consumer<UartCharacter> passedOver;
    private boolean started;
    private long lastChange;
    private long inStepFrom = Long.MAX_VALUE;
    private int run;
    private int previous;

    /** {@code unreadable} hears when something ended that cannot be taken for a character, {@code passedOver} what came out of step. */
    SerialTap(
            Judging judging,
            String line,
            UartFormat format,
            Consumer<UartCharacter> sound,
            LongConsumer unreadable,
            Consumer<UartCharacter> passedOver) {
        this.passedOver = passedOver;
        this.judging = judging;
        this.row = line.equals(GreenhouseLines.BUS) ? "bytes" : line + " bytes";
        this.longestHigh = format.offset(format.bits());
        this.sound = sound;
        this.unreadable = unreadable;
        check = new CharacterFormat(
                judging,
                GreenhouseRules.CHARACTER_FORMAT,
                line,
                format,
                judging.settings().get(GreenhouseParameters.TOLERANCE));
        receiver = CharacterFormat.receiver(judging, line, format, this);
    }

    void change(long time, Level level) {
        receiver.change(time, level);
        if (!started || !level.isKnown()) {
            started = level.isKnown();
            inStepFrom = Long.MAX_VALUE;
            run = 0;
            unreadable.accept(time);
        } else if (level == Level.LOW && time - lastChange >= longestHigh) {
            // No high level inside a character lasts that long, so this is a start bit.
            inStepFrom = Math.min(inStepFrom, time);
        }
        lastChange = time;
    }

    void advanceTo(long time) {
        receiver.advanceTo(time);
    }

    /** Up to when the line is known to have carried nothing but what was handed on. */
    long readUntil(long time) {
        return Math.min(time, receiver.busySince());
    }

    @Override
    public void character(UartCharacter character) {
        boolean isSound = CharacterFormat.isSound(character);
        boolean inStep = character.start() >= inStepFrom;
        if (judging.wantsAnnotations()) {
            judging.annotate(new Annotation(
                    row,
                    character.start(),
                    character.end(),
                    GreenhouseCodec.text(character.value()),
                    inStep && !isSound));
        }
        if (inStep) {
            check.check(character);
        } else {
            findStep(character, isSound);
            passedOver.accept(character);
        }
        if (inStep && isSound) {
            sound.accept(character);
        } else {
            unreadable.accept(character.end());
        }
    }

    private void findStep(UartCharacter character, boolean isSound) {
        run = isSound ? run + 1 : 0;
        boolean isPair = run > 1 && GreenhouseCodec.isAddress(previous) && !GreenhouseCodec.isMarked(character.value());
        if (isPair || run == CLEAN_RUN) {
            inStepFrom = character.start();
        }
        previous = character.value();
    }

    @Override
    public void lineBreak(long start, long end) {
        check.lineBreak(start, end);
        unreadable.accept(end);
    }
}
