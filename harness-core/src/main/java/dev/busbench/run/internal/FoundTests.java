package dev.busbench.run.internal;

import static org.junit.platform.launcher.EngineFilter.includeEngines;

import dev.busbench.junit.BenchTest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.platform.engine.DiscoveryIssue;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.LauncherDiscoveryListener;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * The tests that JUnit finds in some classes.
 *
 * @param benchTests the classes that hold bench tests, with their declarations
 * @param others the names of the classes that hold tests but have no {@link BenchTest}
 * @param refused why JUnit passes over a test in a class that has {@link BenchTest}, such as a private method
 */
public record FoundTests(Map<Class<?>, BenchTest> benchTests, Set<String> others, List<String> refused) {
    /** Looks through the classes, and runs nothing. */
    public static FoundTests in(List<Class<?>> classes) {
        FoundTests found = new FoundTests(new LinkedHashMap<>(), new TreeSet<>(), new ArrayList<>());
        LauncherDiscoveryListener issues = new LauncherDiscoveryListener() {
            @Override
            public void issueEncountered(UniqueId engine, DiscoveryIssue issue) {
                if (issue.severity() != DiscoveryIssue.Severity.INFO
                        && issue.source().flatMap(RecordCollector::declaration).isPresent()) {
                    found.refused.add(issue.message());
                }
            }
        };
        TestPlan plan = LauncherFactory.create()
                .discover(LauncherDiscoveryRequestBuilder.request()
                        .selectors(classes.stream()
                                .map(DiscoverySelectors::selectClass)
                                .toList())
                        .filters(includeEngines("junit-jupiter"))
                        .listeners(issues)
                        .enableImplicitConfigurationParameters(false)
                        .build());

        plan.getRoots().stream()
                .flatMap(engine -> plan.getDescendants(engine).stream())
                .flatMap(test -> test.getSource().stream())
                .filter(MethodSource.class::isInstance)
                .map(MethodSource.class::cast)
                .forEach(test -> RecordCollector.declaration(test)
                        .ifPresentOrElse(
                                declared -> found.benchTests.put(test.getJavaClass(), declared),
                                () -> found.others.add(test.getClassName())));
        return found;
    }
}
