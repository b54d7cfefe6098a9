package dev.busbench.reports.internal.allure;

import dev.busbench.output.internal.WholeFile;
import dev.busbench.reports.internal.folder.HistoryFiles;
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
                if (HistoryFiles.FILES.contains(name)) {
                    JacksonContext json = configuration.requireContext(JacksonContext.class);
                    files.accept(
                            HistoryFiles.AFTER + name,
                            out -> out.write(json.getValue().writeValueAsBytes(data)));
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
