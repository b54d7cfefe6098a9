package dev.busbench.reports.internal;

import dev.busbench.output.internal.WholeFile;
import io.qameta.allure.Aggregator2;
import io.qameta.allure.Reader;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.context.JacksonContext;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.core.ResultsVisitor;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/** Wraps one of Allure's history plugins, and copies out what the single-file page would swallow, for the next run. */
record AllureHistory<P extends Reader & Aggregator2>(P plugin, BiConsumer<String, WholeFile.Content> files)
        implements Reader, Aggregator2 {
    /** Where Allure looks for the earlier runs. */
    static final String BEFORE = RunFolder.RESULTS + "/";
    /** Where they are kept with this run added. */
    static final String AFTER = "report/";

    static final List<String> FILES = List.of(
            "history/history.json",
            "history/history-trend.json",
            "history/duration-trend.json",
            "history/categories-trend.json",
            "history/retry-trend.json");

    static boolean isHistory(String name) {
        return FILES.stream().anyMatch(name::endsWith);
    }

    @Override
    public void readResults(Configuration configuration, ResultsVisitor visitor, Path folder) {
        plugin.readResults(configuration, visitor, folder);
    }

    @Override
    public void aggregate(Configuration configuration, List<LaunchResults> launches, ReportStorage page) {
        plugin.aggregate(configuration, launches, new ReportStorage() {
            @Override
            public void addDataJson(String name, Object data) {
                page.addDataJson(name, data);
                if (FILES.contains(name)) {
                    JacksonContext json = configuration.requireContext(JacksonContext.class);
                    files.accept(AFTER + name, out -> out.write(json.getValue().writeValueAsBytes(data)));
                }
            }

            @Override
            public void addDataBinary(String name, byte[] data) {
                page.addDataBinary(name, data);
            }

            @Override
            public void addDataFile(String name, Path file) {
                page.addDataFile(name, file);
            }
        });
    }
}
