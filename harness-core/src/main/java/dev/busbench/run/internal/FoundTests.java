package dev.busbench.run.internal;

import static org.junit.platform.launcher.EngineFilter.includeEngines;

import dev.busbench.junit.BenchTest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * The tests that JUnit finds in some classes.
 *
 * @param benchTests the classes that hold bench tests, with their declarations
 * @param others the names of the classes that hold tests but have no {@link BenchTest}
 */
public record FoundTests(Map<Class<?>, BenchTest> benchTests, Set<String> others) {
    /** Looks through the classes, and runs nothing. */
    public static FoundTests in(List<Class<?>> classes) {
        TestPlan plan = LauncherFactory.create()
                .discover(LauncherDiscoveryRequestBuilder.request()
                        .selectors(classes.stream()
                                .map(DiscoverySelectors::selectClass)
                                .toList())
                        .filters(includeEngines("junit-jupiter"))
                        .enableImplicitConfigurationParameters(false)
                        .build());
        FoundTests found = new FoundTests(new LinkedHashMap<>(), new TreeSet<>());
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
