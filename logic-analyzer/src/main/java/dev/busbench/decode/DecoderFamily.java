package dev.busbench.decode;

import org.apiguardian.api.API;

/** Another program's decoders, which are typed as {@code FAMILY:NAME}. It is found with {@code ServiceLoader}. */
@API(status = API.Status.INTERNAL)
public interface DecoderFamily {
    /** What is typed before the colon. */
    String name();

    /** The decoder, or stack of decoders, that was typed after the colon. */
    Decoder named(String name);
}
