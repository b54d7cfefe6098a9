package dev.busbench.reports.internal.folder;

import java.util.List;

/** The files of a run's folder that carry its history from one run to the next. */
public final class HistoryFiles {
    /** Where Allure looks for the earlier runs. */
    public static final String BEFORE = RunFolder.RESULTS + "/";
    /** Where they are kept with this run added. */
    public static final String AFTER = "report/";

    /** The one that is not Allure's. */
    public static final String FIGURES = "history/figures.json";

    public static final List<String> FILES = List.of(
            FIGURES,
            "history/history.json",
            "history/history-trend.json",
            "history/duration-trend.json",
            "history/categories-trend.json",
            "history/retry-trend.json");

    private HistoryFiles() {}

    static boolean isHistory(String name) {
        return FILES.stream().anyMatch(name::endsWith);
    }
}
