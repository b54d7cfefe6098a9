package dev.busbench.input.internal;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The encodings in which Windows saves text that is not Unicode. Many bytes are valid in all of them, so the one wins
 * whose reading has the fewest unusual characters.
 */
enum LegacyEncoding {
    WESTERN("windows-1252") {
        @Override
        int oddness(String text, int at) {
            char character = text.charAt(at);
            boolean usual = (Character.isLetter(character) && character >= 0xc0 && character <= 0xff)
                    || "µ°±²³‘’“”–—…\u00a0".indexOf(character) >= 0;
            int neighbours = (isWide(text, at - 1) ? 1 : 0) + (isWide(text, at + 1) ? 1 : 0);
            return usual ? USUAL + neighbours * neighbours : RARE;
        }
    },
    GBK("GB18030") {
        @Override
        int oddness(String text, int at) {
            byte[] code = text.substring(at, at + 1).getBytes(charset());
            int row = code[0] & 0xff;
            // GB 2312 has its symbols first, then the common characters, then the rest.
            if (code.length != 2 || row < 0xa1 || (code[1] & 0xff) < 0xa1 || row > 0xf7 || (row > 0xa9 && row < 0xb0)) {
                return UNHEARD_OF;
            }
            return (row <= 0xd7 ? USUAL : RARE) + stray(text, at);
        }
    },
    SHIFT_JIS("windows-31j") {
        @Override
        int oddness(String text, int at) {
            byte[] code = text.substring(at, at + 1).getBytes(charset());
            int row = code[0] & 0xff;
            if (code.length == 1) {
                // Half-width katakana come as words. One alone is a Western µ or °.
                return isWide(text, at - 1) || isWide(text, at + 1) ? USUAL + 1 : UNHEARD_OF;
            }
            return row > 0xea ? UNHEARD_OF : (row <= 0x98 ? USUAL : RARE) + stray(text, at);
        }
    };

    private static final int USUAL = 2;
    private static final int RARE = 6;
    private static final int UNHEARD_OF = 16;

    private final String name;

    LegacyEncoding(String name) {
        this.name = name;
    }

    /** The likeliest encoding of these bytes; Western in a tie, and if they are valid in none. */
    static LegacyEncoding of(byte[] bytes) {
        return Arrays.stream(values())
                .min(Comparator.comparingLong(encoding -> encoding.oddness(bytes)))
                .orElseThrow();
    }

    /** The text, unless the bytes are not valid in this character set. */
    static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    Charset charset() {
        return Charset.forName(name);
    }

    abstract int oddness(String text, int at);

    private long oddness(byte[] bytes) {
        return strictly(bytes, charset())
                .map(text -> IntStream.range(0, text.length())
                        .filter(at -> isWide(text, at))
                        .mapToLong(at -> oddness(text, at))
                        .sum())
                .orElse(Long.MAX_VALUE);
    }

    private static boolean isWide(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) > 0x7f;
    }

    /** One ideograph in a Latin word is more likely the öß of Größe. */
    private static int stray(String text, int at) {
        boolean alone = Character.isIdeographic(text.charAt(at)) && !isWide(text, at - 1) && !isWide(text, at + 1);
        return alone && (isLetter(text, at - 1) || isLetter(text, at + 1)) ? RARE : 0;
    }

    private static boolean isLetter(String text, int at) {
        return at >= 0 && at < text.length() && Character.isLetter(text.charAt(at));
    }
}
