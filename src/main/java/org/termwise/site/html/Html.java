package org.termwise.site.html;

import freemarker.core.HTMLOutputFormat;
import freemarker.template.TemplateModelException;
import java.util.function.UnaryOperator;
import org.termwise.expr.typeset.Digits;
import org.termwise.expr.typeset.Escapes;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.MathMl;
import org.termwise.site.document.Prose;
import org.termwise.site.document.ProseWriter;

/** Prose and numbers as HTML. */
final class Html implements ProseWriter {
    private final UnaryOperator<String> addresses;

    /** Links go where {@code addresses} says that their target is. */
    Html(UnaryOperator<String> addresses) {
        this.addresses = addresses;
    }

    /** Marks text as HTML already, so that a template does not escape it again. */
    static Object markup(String html) {
        try {
            return HTMLOutputFormat.INSTANCE.fromMarkup(html);
        } catch (TemplateModelException never) {
            throw new IllegalStateException(never);
        }
    }

    Object markup(Prose prose) {
        return markup(write(prose));
    }

    /** A number whose digits after the first {@code agreeing} characters are set apart. */
    static String number(Digits digits, int agreeing) {
        String mantissa = digits.mantissa().replace('-', '−');
        String html = agreeing < mantissa.length()
                ? mantissa.substring(0, agreeing) + "<mark>" + mantissa.substring(agreeing) + "</mark>"
                : mantissa;
        return digits.exponent().isEmpty()
                ? html
                : html + "<span class=\"power\">×10<sup>"
                        + Integer.toString(digits.exponent().getAsInt()).replace('-', '−') + "</sup></span>";
    }

    static String number(Digits digits) {
        return number(digits, Integer.MAX_VALUE);
    }

    @Override
    public String text(String text) {
        return Escapes.markup(text);
    }

    @Override
    public String maths(Formula formula) {
        return MathMl.breakable(formula);
    }

    @Override
    public String figures(Digits digits) {
        return "<span class=\"number\">" + number(digits) + "</span>";
    }

    @Override
    public String strong(String written) {
        return "<strong>" + written + "</strong>";
    }

    @Override
    public String code(String written) {
        return "<code>" + written + "</code>";
    }

    @Override
    public String link(String written, Prose.Link link) {
        return "<a href=\"" + Escapes.markup(addresses.apply(link.address())) + "\">" + written + "</a>";
    }
}
