package dev.busbench.reports.internal.allure;

import dev.busbench.junit.BenchTest;
import dev.busbench.junit.internal.FileTests;
import io.qameta.allure.listener.TestLifecycleListener;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.TestResult;
import io.qameta.allure.util.ResultsUtils;
import java.util.ArrayList;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ReflectionSupport;

/** Files each bench test under its profile, suite and side. Allure calls it even for tests that never got a bench. */
public final class AllureGroups implements TestLifecycleListener {
    private static final Set<String> GROUPING = Set.of("parentSuite", "suite", "subSuite");

    @Override
    public void beforeTestWrite(TestResult result) {
        if (result.getLabels().stream().anyMatch(label -> "parentSuite".equals(label.getName()))) {
            return;
        }
        result.getLabels().stream()
                .filter(label -> "testClass".equals(label.getName()))
                .findFirst()
                .map(Label::getValue)
                .ifPresent(type -> declaration(type).ifPresent(test -> {
                    if (test.profile().isEmpty()) {
                        file(
                                result,
                                type.equals(FileTests.class.getName()) ? "test files" : type,
                                test.suite().toString());
                    } else {
                        file(result, test.profile(), test.suite() + " (" + test.dut() + ")");
                    }
                }));
    }

    static void file(TestResult result, String profile, String suite) {
        result.setLabels(Stream.concat(
                        result.getLabels().stream().filter(label -> !GROUPING.contains(label.getName())),
                        Stream.of(ResultsUtils.createParentSuiteLabel(profile), ResultsUtils.createSuiteLabel(suite)))
                .collect(Collectors.toCollection(ArrayList::new)));
    }

    private static Optional<BenchTest> declaration(String className) {
        Class<?> type = ReflectionSupport.tryToLoadClass(className).toOptional().orElse(null);
        while (type != null && !AnnotationSupport.isAnnotated(type, BenchTest.class)) {
            type = type.getEnclosingClass();
        }
        return AnnotationSupport.findAnnotation(type, BenchTest.class);
    }
}
