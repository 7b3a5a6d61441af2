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
    private static final String MATH_END = "</math>";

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
        return markup(withPunctuationHeld(write(prose)));
    }

    /** A browser may break the line after any formula; this keeps a comma or a stop from starting the next. */
    static String withPunctuationHeld(String html) {
        StringBuilder held = new StringBuilder();
        int copied = 0;
        for (int end = html.indexOf(MATH_END); end >= 0; end = html.indexOf(MATH_END, end + 1)) {
            int next = end + MATH_END.length();
            if (next < html.length() && ",.;:)".indexOf(html.charAt(next)) >= 0) {
                int start = html.lastIndexOf("<math", end);
                held.append(html, copied, start)
                        .append("<span class=\"whole\">")
                        .append(html, start, next + 1)
                        .append("</span>");
                copied = next + 1;
            }
        }
        return copied == 0 ? html : held.append(html, copied, html.length()).toString();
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
