package dev.busbench.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import dev.busbench.bench.BenchProvider;
import dev.busbench.bench.BenchSetup;
import dev.busbench.junit.BenchTest;
import dev.busbench.junit.internal.BenchExtension;
import dev.busbench.profile.Fault;
import dev.busbench.profile.Profile;
import dev.busbench.rule.ReplyWindow;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.busbench");

    private static DescribedPredicate<JavaClass> module(String name) {
        return DescribedPredicate.describe(
                name,
                type -> type.getSource()
                        .filter(source -> source.getUri().toString().matches(".*/" + name + "/(target|[\\d.]+)/.*"))
                        .isPresent());
    }

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("analyzer")
                .definedBy(module("logic-analyzer"))
                .layer("core")
                .definedBy(module("harness-core"))
                .layer("fixtures")
                .definedBy(module("fixtures"))
                .layer("profiles")
                .definedBy(module("dut-profiles"))
                .layer("suites")
                .definedBy(module("test-suites"))
                .layer("reports")
                .definedBy(module("reports"))
                .layer("station")
                .definedBy(module("station"))
                .whereLayer("analyzer")
                .mayNotAccessAnyLayer()
                .whereLayer("core")
                .mayOnlyAccessLayers("analyzer")
                .whereLayer("fixtures")
                .mayOnlyAccessLayers("core", "analyzer")
                .whereLayer("profiles")
                .mayOnlyAccessLayers("core", "analyzer")
                .whereLayer("reports")
                .mayOnlyAccessLayers("core", "analyzer")
                .whereLayer("station")
                .mayOnlyAccessLayers("reports", "core", "analyzer")
                .whereLayer("suites")
                .mayOnlyAccessLayers("profiles", "core", "analyzer")
                .check(CLASSES);
    }

    @Test
    void noPackageIsPartOfACycle() {
        SlicesRuleDefinition.slices()
                .matching("dev.busbench.(**)")
                .should()
                .beFreeOfCycles()
                // Released signatures: these name Profile and Fault, while Profile names Wiring and Model.
                .ignoreDependency(BenchSetup.class, Profile.class)
                .ignoreDependency(BenchSetup.class, Fault.class)
                .ignoreDependency(BenchProvider.class, Profile.class)
                // The released annotation has to name the extension that reads it.
                .ignoreDependency(BenchTest.class, BenchExtension.class)
                .check(CLASSES);
    }

    @Test
    void noTwoClassesShareAName() {
        Map<String, List<JavaClass>> byName = CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getSimpleName));

        assertThat(byName.values()).filteredOn(twins -> twins.size() > 1).isEmpty();
    }

    @Test
    void onlyTheExchangeTrackerUsesReplyWindows() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.busbench.rule", "dev.busbench.exchange")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ReplyWindow.class)
                .check(CLASSES);
    }

    @Test
    void profilesDoNotKnowEachOther() {
        SlicesRuleDefinition.slices()
                .matching("dev.busbench.profiles.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(),
                        JavaClass.Predicates.resideInAPackage("dev.busbench.profiles.internal.."))
                // A profile file for CAN adds its rules to those of the standard profile.
                .ignoreDependency(
                        JavaClass.Predicates.resideInAPackage("dev.busbench.profiles.declared.internal.can"),
                        JavaClass.Predicates.resideInAPackage("dev.busbench.profiles.standard.."))
                .check(CLASSES);
    }
}
