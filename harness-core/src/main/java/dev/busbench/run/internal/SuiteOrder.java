package dev.busbench.run.internal;

import dev.busbench.junit.BenchTest;
import dev.busbench.profile.Profile;
import dev.busbench.profile.Profiles;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.ClassDescriptor;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.ClassOrdererContext;
import org.junit.jupiter.api.Order;

/** Goes by {@link Order} where a class has one. Otherwise runs profile by profile, and within one the protocol suite first: a broken bus explains the failures that follow. */
public final class SuiteOrder implements ClassOrderer {

    @Override
    public void orderClasses(ClassOrdererContext context) {
        List<String> profiles = Profiles.all().stream().map(Profile::name).toList();
        Comparator<BenchTest> byDeclaration = Comparator.<BenchTest>comparingInt(
                        test -> profiles.indexOf(test.profile()))
                .thenComparing(BenchTest::suite)
                .thenComparing(BenchTest::dut, Comparator.reverseOrder());
        Comparator<ClassDescriptor> order = Comparator.comparing(
                type -> type.findAnnotation(BenchTest.class).orElse(null), Comparator.nullsLast(byDeclaration));
        context.getClassDescriptors()
                .sort(Comparator.<ClassDescriptor>comparingInt(type -> type.findAnnotation(Order.class)
                                .map(Order::value)
                                .orElse(Order.DEFAULT))
                        .thenComparing(order)
                        .thenComparing(type -> type.getTestClass().getName()));
    }
}
