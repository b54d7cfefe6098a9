package dev.busbench.reports.internal.allure;

import dev.busbench.output.internal.WholeFile;
import io.qameta.allure.Aggregator2;
import io.qameta.allure.DefaultResultsVisitor;
import io.qameta.allure.Extension;
import io.qameta.allure.Reader;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.allure2.Allure2Plugin;
import io.qameta.allure.category.CategoriesPlugin;
import io.qameta.allure.category.CategoriesTrendPlugin;
import io.qameta.allure.context.FreemarkerContext;
import io.qameta.allure.context.JacksonContext;
import io.qameta.allure.context.RandomUidContext;
import io.qameta.allure.core.AttachmentsPlugin;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.InMemoryReportStorage;
import io.qameta.allure.core.Plugin;
import io.qameta.allure.core.TestsResultsPlugin;
import io.qameta.allure.duration.DurationPlugin;
import io.qameta.allure.duration.DurationTrendPlugin;
import io.qameta.allure.environment.Allure1EnvironmentPlugin;
import io.qameta.allure.executor.ExecutorPlugin;
import io.qameta.allure.history.HistoryPlugin;
import io.qameta.allure.history.HistoryTrendPlugin;
import io.qameta.allure.launch.LaunchPlugin;
import io.qameta.allure.retry.RetryTrendPlugin;
import io.qameta.allure.severity.SeverityPlugin;
import io.qameta.allure.status.StatusChartPlugin;
import io.qameta.allure.suites.SuitesPlugin;
import io.qameta.allure.summary.SummaryPlugin;
import io.qameta.allure.tags.TagsPlugin;
import io.qameta.allure.timeline.TimelinePlugin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiConsumer;

/**
 * Generates Allure's single-file page. The extensions are listed here because Allure's default set posts analytics, and
 * the template is looked up in this package, so that the order of the class path cannot bring back Allure's own.
 */
public final class AllurePage implements Configuration {
    private final String title;
    private final List<Extension> extensions;
    private final String uuid = UUID.randomUUID().toString();

    public AllurePage(String title, Map<String, String> environment, BiConsumer<String, WholeFile.Content> files) {
        FreemarkerContext templates = new FreemarkerContext();
        templates.getValue().setClassForTemplateLoading(AllurePage.class, "");
        Reader environmentReader = (configuration, visitor, folder) -> visitor.visitExtra("environment", environment);
        this.title = title;
        this.extensions = List.of(
                templates,
                new JacksonContext(),
                new RandomUidContext(),
                new TagsPlugin(),
                new AllureHistory<>(new RetryTrendPlugin(), files),
                new SeverityPlugin(),
                new AllureHistory<>(new HistoryPlugin(), files),
                new AllureHistory<>(new HistoryTrendPlugin(), files),
                new CategoriesPlugin(),
                new AllureHistory<>(new CategoriesTrendPlugin(), files),
                new DurationPlugin(),
                new AllureHistory<>(new DurationTrendPlugin(), files),
                new StatusChartPlugin(),
                new TimelinePlugin(),
                new SuitesPlugin(),
                new TestsResultsPlugin(),
                new AttachmentsPlugin(),
                new SummaryPlugin(),
                new ExecutorPlugin(),
                new LaunchPlugin(),
                environmentReader,
                new Allure1EnvironmentPlugin(),
                new Allure2Plugin());
    }

    /** Loads the generator's classes and tables, which is most of its work for a small run. Writes nothing. */
    public static void warmUp() throws IOException {
        AllurePage page = new AllurePage("", Map.of(), (name, content) -> {});
        DefaultResultsVisitor.probeContentType(InputStream.nullInputStream(), "waveform.svg");
        page.requireContext(FreemarkerContext.class).getValue().getTemplate("index.html.ftl");
        for (Aggregator2 aggregator : page.getExtensions(Aggregator2.class)) {
            aggregator.aggregate(page, List.of(), new InMemoryReportStorage());
        }
    }

    /** Writes {@code index.html} into {@code folder}. */
    public void generate(Path results, Path folder) {
        new ReportGenerator(this).generateSingleFile(folder, List.of(results));
    }

    @Override
    public String getReportName() {
        return title;
    }

    @Override
    public String getUuid() {
        return uuid;
    }

    @Override
    public List<Plugin> getPlugins() {
        return List.of();
    }

    @Override
    public List<Extension> getExtensions() {
        return extensions;
    }
}
