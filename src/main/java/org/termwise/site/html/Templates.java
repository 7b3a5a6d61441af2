package org.termwise.site.html;

import freemarker.cache.TemplateLoader;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.SimpleObjectWrapper;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.termwise.study.Diagnostic;
import org.termwise.study.StudyException;

/** FreeMarker, set up so that a template sees plain data and can reach nothing else. */
public final class Templates {
    private final Function<String, Optional<String>> sources;
    private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_35);

    /** {@code sources} gives the text of a template by its name. */
    public Templates(Function<String, Optional<String>> sources) {
        this.sources = sources;
        configuration.setTemplateLoader(new Loader());
        configuration.setObjectWrapper(new SimpleObjectWrapper(Configuration.VERSION_2_3_35));
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setAPIBuiltinEnabled(false);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        configuration.setWrapUncheckedExceptions(true);
        configuration.setLocalizedLookup(false);
        configuration.setLocale(Locale.ROOT);
        configuration.setNumberFormat("c");
        configuration.setBooleanFormat("c");
        configuration.setURLEscapingCharset("UTF-8");
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    }

    /** Fills a template; a mistake in one is a {@link StudyException} with its place. */
    String fill(String name, Map<String, Object> variables) {
        try {
            StringWriter page = new StringWriter();
            configuration.getTemplate(name).process(variables, page);
            return page.toString();
        } catch (ParseException mistake) {
            throw located(mistake);
        } catch (TemplateException mistake) {
            if (mistake.getCause() instanceof ParseException cause) {
                throw located(cause);
            }
            throw located(
                    Objects.requireNonNullElse(mistake.getTemplateSourceName(), name),
                    Objects.requireNonNullElse(mistake.getLineNumber(), 0),
                    Objects.requireNonNullElse(mistake.getColumnNumber(), 1),
                    mistake.getMessageWithoutStackTop());
        } catch (StackOverflowError endless) {
            throw located(name, 0, 1, "a macro or an include calls itself without end");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private StudyException located(ParseException mistake) {
        return located(
                mistake.getTemplateName(),
                mistake.getLineNumber(),
                mistake.getColumnNumber(),
                mistake.getEditorMessage());
    }

    private StudyException located(String name, int line, int column, String message) {
        String sourceLine = sources.apply(name)
                .orElse("")
                .lines()
                .skip(Math.max(0, line - 1))
                .findFirst()
                .orElse("");
        String problem = message.split("\\R(----|\\R)", 2)[0]
                .replaceAll("\\s*\\[in template .*?]", "")
                .replaceAll("\\s+", " ")
                .strip();
        String advice =
                "Correct the template, or remove it to get the built-in one. docs/templates.md lists the variables.";
        return new StudyException(
                List.of(new Diagnostic(name, line, Math.max(1, column), sourceLine, problem, advice)));
    }

    private final class Loader implements TemplateLoader {
        @Override
        public @Nullable Object findTemplateSource(String name) {
            return sources.apply(name).orElse(null);
        }

        @Override
        public long getLastModified(Object source) {
            return 0;
        }

        @Override
        public Reader getReader(Object source, String encoding) {
            return new StringReader((String) source);
        }

        @Override
        public void closeTemplateSource(Object source) {}
    }
}
