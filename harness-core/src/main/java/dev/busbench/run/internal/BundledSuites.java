package dev.busbench.run.internal;

import dev.busbench.junit.BenchTest;
import java.util.List;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;

/** The bundled test classes. They are looked for once, because a station would otherwise scan the jar for every board. */
final class BundledSuites {
    private static final String PACKAGE = "dev.busbench.suites";
    private static final List<Class<?>> CLASSES = ReflectionSupport.findAllClassesInPackage(
            PACKAGE, type -> AnnotationSupport.isAnnotated(type, BenchTest.class), name -> true);

    private BundledSuites() {}

    static boolean holds(String className) {
        return className.startsWith(PACKAGE + ".");
    }

    static List<ClassSelector> selectors() {
        return CLASSES.stream().map(DiscoverySelectors::selectClass).toList();
    }
}
