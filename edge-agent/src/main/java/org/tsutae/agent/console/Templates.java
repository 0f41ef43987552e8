package org.tsutae.agent.console;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.tsutae.agent.wording.Messages;
import org.tsutae.language.Language;

/** Renders a screen inside the console's layout. */
final class Templates {
    private final TemplateEngine engine = new TemplateEngine();

    Templates() {
        ClassLoaderTemplateResolver files = new ClassLoaderTemplateResolver();
        files.setPrefix("templates/");
        files.setSuffix(".html");
        files.setCharacterEncoding(StandardCharsets.UTF_8.name());
        engine.setTemplateResolver(files);
        engine.setMessageResolver(new Bundles());
    }

    String render(Screen screen, Language language) {
        var context = new org.thymeleaf.context.Context(Messages.in(language).locale());
        screen.values().forEach(context::setVariable);
        context.setVariable("screen", screen.template());
        context.setVariable("lang", language.code());
        context.setVariable("show", new Display(language));
        return engine.process("console/layout", context);
    }

    /** A missing message fails the page, so that no test can pass over one. */
    private static final class Bundles extends AbstractMessageResolver {
        @Override
        public String resolveMessage(
                ITemplateContext context, Class<?> origin, String key, Object @Nullable [] arguments) {
            return Messages.in(Language.of(context.getLocale().getLanguage()))
                    .get(key, arguments == null ? new Object[0] : arguments);
        }

        @Override
        public String createAbsentMessageRepresentation(
                ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
            return key;
        }
    }
}
