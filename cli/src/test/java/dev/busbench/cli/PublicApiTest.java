package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/** Holds the public API to its listing. {@code config/refresh-api} writes that anew. */
class PublicApiTest {
    private static final Path LISTING = Path.of("../config/api.txt");
    private static final Pattern INTERNAL =
            Pattern.compile("dev\\.busbench\\.([a-z0-9.]*\\.)?(internal|suites|testing)\\b");
    private static final List<Class<?>> TYPES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("dev.busbench").stream()
                    .filter(type -> !INTERNAL.matcher(type.getPackageName()).find() && isShipped(type))
                    .<Class<?>>map(JavaClass::reflect)
                    .filter(PublicApiTest::isVisible)
                    .sorted(Comparator.comparing(Class::getName))
                    .toList();
    private static final List<String> SIGNATURES = TYPES.stream()
            .filter(type -> !isMarkedInternal(type))
            .flatMap(PublicApiTest::signatures)
            .toList();

    @Test
    void noSignatureNamesAnInternalType() {
        assertThat(SIGNATURES).isNotEmpty().filteredOn(INTERNAL.asPredicate()).isEmpty();
        TYPES.stream()
                .filter(PublicApiTest::isMarkedInternal)
                .forEach(type -> assertThat(SIGNATURES)
                        .filteredOn(Pattern.compile(Pattern.quote(type.getName()) + "\\b")
                                .asPredicate())
                        .isEmpty());
    }

    @Test
    void nothingListedHasGone() throws IOException {
        if (Boolean.getBoolean("api.refresh")) {
            Files.writeString(LISTING, String.join("\n", SIGNATURES) + "\n");
        }
        Set<String> gone = new LinkedHashSet<>(Files.readAllLines(LISTING));
        assertThat(gone).isNotEmpty();
        SIGNATURES.forEach(gone::remove);
        assertThat(gone)
                .as("signatures that users may rely on; if no release had them, run config/refresh-api")
                .isEmpty();
    }

    @Test
    void everyListedPackageIsMarked() throws IOException {
        List<String> packages = Files.readAllLines(LISTING).stream()
                .map(line -> line.replaceFirst("\\.[A-Z].*", "").replace('.', '/'))
                .distinct()
                .toList();
        for (String name : packages) {
            assertThat(sources(name + "/package-info.java"))
                    .as(name)
                    .singleElement()
                    .satisfies(file ->
                            assertThat(file).content(StandardCharsets.UTF_8).contains("@API("));
        }
    }

    private static boolean isMarkedInternal(AnnotatedElement element) {
        API mark = element.getAnnotation(API.class);
        return (mark != null && mark.status() == API.Status.INTERNAL)
                || (element instanceof Class<?> type
                        && type.getEnclosingClass() != null
                        && isMarkedInternal(type.getEnclosingClass()));
    }

    private static boolean isShipped(JavaClass type) {
        return !sources(type.getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java")
                .isEmpty();
    }

    private static List<Path> sources(String file) {
        return Stream.of(
                        "logic-analyzer",
                        "harness-core",
                        "fixtures",
                        "dut-profiles",
                        "test-suites",
                        "reports",
                        "station",
                        "cli")
                .map(module -> Path.of("..", module, "src/main/java", file))
                .filter(Files::exists)
                .toList();
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    /** One line for the type, each supertype and each member, so that an addition changes no other line. */
    private static Stream<String> signatures(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .map(parent -> "is " + parent.getTypeName());
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic() && !isImplied(member))
                .filter(member -> !isMarkedInternal((AnnotatedElement) member))
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .map(text -> text.replace(type.getName() + ".", ""));
        return Stream.concat(
                        Stream.of(type.toGenericString().replace(" " + type.getName(), "")),
                        Stream.concat(supertypes, members).sorted())
                .map(text -> type.getName() + ": "
                        + text.replaceAll("\\b(public|synchronized) |java\\.(lang|util)\\.(?=[A-Z])", ""));
    }

    private static boolean isImplied(Member member) {
        return Set.of("equals", "hashCode", "toString").contains(member.getName())
                || (member.getDeclaringClass().isEnum()
                        && Set.of("values", "valueOf").contains(member.getName()));
    }
}
