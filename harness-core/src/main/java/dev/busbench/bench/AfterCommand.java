package dev.busbench.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The bench file's {@code after} command.
 *
 * @param words the program and its arguments, with placeholders such as {@code {serial}}
 * @param folder where it runs, which is the bench file's
 */
@API(status = API.Status.INTERNAL)
public record AfterCommand(List<String> words, Path folder, Duration timeout) {}
