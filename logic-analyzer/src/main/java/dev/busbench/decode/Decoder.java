package dev.busbench.decode;

import dev.busbench.input.Setting;
import dev.busbench.input.Settings;
import dev.busbench.trace.EdgeSink;
import java.util.List;
import java.util.function.Consumer;

/**
 * Turns edges into words. Help text and validation come from the roles and settings that it declares. To add one, name
 * it in {@code META-INF/services/dev.busbench.decode.Decoder}.
 */
public interface Decoder {

    /** The name typed after {@code --decoder}. */
    String name();

    /** What it reads, in one line. */
    String help();

    /** Its lines; a role's position here is its number in the stream. */
    List<Role> roles();

    /** Its settings. */
    List<Setting<?>> settings();

    /** Streams the input, and hands on its words in the order of their starts. */
    void decode(Input input, Consumer<Word> words);

    /** A line that a decoder reads. Of the optional ones, at least one is connected if there is no required one. */
    record Role(String name, boolean isRequired, String help) {}

    /** What a decoder works on. */
    interface Input {

        /** The values of the decoder's settings. */
        Settings settings();

        /** Whether a role is connected. One that is not stays unknown. */
        boolean has(int role);

        /** How far off the time of an edge may be, in nanoseconds; 0 when times are exact. */
        long resolution();

        /** Streams the lines from their start, numbered by role. A decoder may make several passes. */
        void stream(EdgeSink sink);

        /** Tells the user of something that is not a word, such as a measured rate. */
        void note(String message);
    }

    /** A decoder that recovers a logic signal, so that another can be stacked on it. */
    interface Demodulator extends Decoder {

        /** A sink for this decoder's lines, which gives the signal to {@code signal} as line 0. */
        EdgeSink demodulate(Settings settings, EdgeSink signal);

        /** How far off the time of an edge of the signal may be, in nanoseconds. */
        long resolution(Settings settings);
    }
}
