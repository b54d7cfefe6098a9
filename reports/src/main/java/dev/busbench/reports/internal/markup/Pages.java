package dev.busbench.reports.internal.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import freemarker.core.HTMLOutputFormat;
import freemarker.ext.beans.BeansWrapper.MethodAppearanceDecision;
import freemarker.ext.beans.BeansWrapper.MethodAppearanceDecisionInput;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.beans.IntrospectionException;
import java.beans.PropertyDescriptor;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.util.Locale;
import java.util.Map;

/**
 * Fills FreeMarker templates. Every value is escaped, unless the template marks it with {@code ?no_esc}. Control
 * characters and lone surrogates are spelt out by their number.
 */
public final class Pages {
    private static final Configuration TEMPLATES = configuration();

    private Pages() {}

    private static Configuration configuration() {
        Configuration templates = new Configuration(Configuration.VERSION_2_3_34);
        templates.setClassForTemplateLoading(Pages.class, "/");
        templates.setDefaultEncoding(UTF_8.name());
        templates.setLocalizedLookup(false);
        templates.setLocale(Locale.ROOT);
        templates.setNumberFormat("computer");
        templates.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        templates.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        templates.setLogTemplateExceptions(false);

        // FreeMarker's own support for records is in a part of its jar that the launcher's jar does not have.
        DefaultObjectWrapperBuilder objects = new DefaultObjectWrapperBuilder(Configuration.VERSION_2_3_32);
        objects.setMethodAppearanceFineTuner(Pages::exposeRecords);
        templates.setObjectWrapper(objects.build());
        templates.setOutputFormat(HTMLOutputFormat.INSTANCE);
        return templates;
    }

    private static void exposeRecords(MethodAppearanceDecisionInput in, MethodAppearanceDecision decision) {
        Method method = in.getMethod();
        if (method.getDeclaringClass().isRecord()
                && method.getParameterCount() == 0
                && method.getReturnType() != void.class) {
            try {
                decision.setExposeAsProperty(new PropertyDescriptor(method.getName(), method, null));
                decision.setMethodShadowsProperty(false);
            } catch (IntrospectionException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** Fills the template of this name in a class's package. It can read the components of a public record. */
    public static String fill(Class<?> beside, String name, Map<String, ?> values) {
        StringWriter page = new StringWriter();
        try {
            TEMPLATES
                    .getTemplate(beside.getPackageName().replace('.', '/') + "/" + name)
                    .process(values, page);
        } catch (IOException | TemplateException e) {
            throw new IllegalStateException("the template " + name + " is broken: " + e.getMessage(), e);
        }
        return Markup.legible(page.toString());
    }
}
