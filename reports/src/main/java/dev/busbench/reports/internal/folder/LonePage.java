package dev.busbench.reports.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.regex.Pattern;

/** Takes the links to other files out of a run's page, so that a copy of it can stand alone. */
public final class LonePage {
    private static final Pattern LINKS = Pattern.compile("(?s)<p class=\"links\">.*?</p>");
    private static final Pattern EMBEDDED_TEST = Pattern.compile("(\"data/test-cases/\\w+\\.json\": \")([^\"]*+)");
    private static final Pattern LINK_OF_TEST = Pattern.compile("<p><a target='_blank' href=[^\"\\\\]*?</p>");

    private LonePage() {}

    /** Either the first page or Allure's, which embeds each test as JSON in Base64. */
    public static String of(String page) {
        return EMBEDDED_TEST.matcher(LINKS.matcher(page).replaceAll("")).replaceAll(test -> {
            String json = new String(Base64.getDecoder().decode(test.group(2)), UTF_8);
            return test.group(1)
                    + Base64.getEncoder()
                            .encodeToString(
                                    LINK_OF_TEST.matcher(json).replaceAll("").getBytes(UTF_8));
        });
    }
}
