package dev.busbench.cli.internal;

import dev.busbench.decode.Decoder;
import dev.busbench.format.CaptureFormat;
import java.lang.reflect.Field;
import java.util.Iterator;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import picocli.CommandLine;

/**
 * Loads, on another core, what a command that reads a capture is about to need. It runs while picocli reads the
 * command's annotations, which takes about as long.
 */
final class Preloader extends Thread {
    /** The JVM makes a class for each kind of annotation that it meets, and no class archive can hold those. */
    @SuppressWarnings("unused")
    private static final class Annotated {
        @CommandLine.Option(names = "--option")
        boolean option;

        @CommandLine.Parameters
        boolean parameter;

        @CommandLine.Spec
        boolean spec;

        @CommandLine.Mixin
        boolean mixin;
    }

    Preloader() {
        super("preloader");
        setDaemon(true);
    }

    @Override
    @SuppressWarnings("ReturnValueIgnored")
    public void run() {
        for (Field field : Annotated.class.getDeclaredFields()) {
            field.getDeclaredAnnotations();
        }
        try {
            instantiate(CaptureFormat.class);
            instantiate(Decoder.class);
        } catch (ServiceConfigurationError e) {
            // The command meets the same error, if it matters to it, and reports it.
        }
    }

    private static void instantiate(Class<?> service) {
        Iterator<?> providers = ServiceLoader.load(service).iterator();
        while (providers.hasNext()) {
            providers.next();
        }
    }
}
