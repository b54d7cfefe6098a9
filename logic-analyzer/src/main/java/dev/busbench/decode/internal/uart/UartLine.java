package dev.busbench.decode.internal.uart;

import dev.busbench.decode.Decoder;
import dev.busbench.decode.UartFormat;
import dev.busbench.decode.Word;
import dev.busbench.decode.internal.RateMeter;
import dev.busbench.input.Names;
import dev.busbench.receive.UartCharacter;
import dev.busbench.receive.UartReceiver;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** The words of one direction, queued until the other direction can have no earlier one. */
final class UartLine implements UartReceiver.Listener {
    final UartReceiver receiver;
    final Queue<Word> words = new ArrayDeque<>();
    private final String role;
    private final UartFormat format;
    private final RateMeter rate = new RateMeter();
    private long characters;
    private long unframed;

    UartLine(String role, UartFormat format, long resolution) {
        this.role = role;
        this.format = format;
        receiver = new UartReceiver(format, resolution, this);
    }

    @Override
    public void character(UartCharacter character) {
        List<String> errors = List.of();
        if (character.errors().isEmpty()) {
            rate.add(character.span(), character.spanBits());
        } else {
            errors = character.errors().stream().map(Names::of).toList();
        }
        characters++;
        unframed += character.errors().contains(UartCharacter.Flaw.FRAMING) ? 1 : 0;
        words.add(new Word(character.start(), character.end(), role, role, character.value(), format.bits(), errors));
    }

    @Override
    public void lineBreak(long start, long end) {
        characters++;
        unframed++;
        words.add(new Word(start, end, role, "break", 0, 0, List.of()));
    }

    @Override
    public void partial(long start, long end, int value, int bits) {
        words.add(new Word(start, end, role, Word.PARTIAL, value, bits, List.of()));
    }

    /** The start of the next word, as far as it is known. */
    long nextStart() {
        return words.isEmpty() ? receiver.busySince() : words.element().start();
    }

    /** A rate measured on misread characters would only mislead, so then there is a hint in its place. */
    void report(Decoder.Input input) {
        if (unframed > 2 && unframed * 5 > characters) {
            input.note(role + ": " + unframed + " of " + characters
                    + " characters have no stop bit; check baud (try baud=auto), bits, parity and invert");
        } else {
            rate.report(input, role, format.baud(), "baud");
        }
    }
}
