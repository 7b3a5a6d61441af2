package org.termwise.study.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.termwise.expr.parse.Glyphs;
import org.termwise.study.PrintedNumber;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Located;

/**
 * A number in a printed table, before it is known what its comma or point means.
 *
 * @param digits with their points and commas
 * @param exponent such as {@code e-05}, or empty
 */
public record CellText(String sign, String digits, String exponent, boolean percent) {
    /** What follows the digits: {@code E-05}, {@code × 10^{-5}}, {@code (-5)}, or a PDF's {@code × 10-5}. */
    private static final String POWER =
            "(?: ?[eED] ?([-+]? ?\\d++)| ?(?:[*xX]|\\\\times|\\\\cdot) ?10 ?(?:(?:\\^|\\*\\*) ?[({]?+ ?([-+]? ?\\d++)"
                    + " ?[)}]?+|([-+]\\d++))|\\(([-+]\\d++)\\))";

    private static final Pattern NUMBER =
            Pattern.compile("([-+]?) ?(\\d[\\d., ']*?|[.,]\\d[\\d ]*?)" + POWER + "? ?(%?)");
    private static final Pattern BARE_POWER = Pattern.compile("^([-+]?)(?=10\\^)");
    private static final Pattern SPACED =
            Pattern.compile("\\d{1,3}(?:[ ']\\d{3})*+(?:[.,](?:\\d{3} )*+\\d++)?|\\d*+[.,](?:\\d{3,5} )++\\d++");
    private static final Pattern FORM =
            Pattern.compile("\\d*+[.,]?\\d*+|[1-9]\\d{0,2}(?:(?:,\\d{3})++(?:\\.\\d*+)?|(?:\\.\\d{3})++(?:,\\d++)?)");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern MARKUP = Pattern.compile(
            "\\\\(?:text(?:bf|it|rm)?|math(?:bf|rm|it)|emph|underline|num|bm|boldsymbol|bf(?:series)?)(?![a-z])|\\\\[()!]|^\\*\\*|\\*\\*$|[$\"{}]|\\\\(?=%)");
    private static final Pattern GAP = Pattern.compile("(?:\\\\[,;: ]|[~\\s]){1,50}+");
    private static final Pattern MISSING = Pattern.compile("-{0,3}|(?i:n/?a)|\\\\text(?:em|en)dash");
    private static final int LONGEST = 200;

    /** The cell without LaTeX and Markdown markup, and with each raised exponent after a {@code ^}. */
    static String bare(String cell) {
        StringBuilder text = new StringBuilder();
        boolean raised = false;
        for (char c :
                GAP.matcher(MARKUP.matcher(cell).replaceAll("")).replaceAll(" ").toCharArray()) {
            char lowered = Glyphs.fromSuperscript(c);
            text.append(lowered != 0 && !raised ? "^" : "").append(lowered != 0 ? lowered : c);
            raised = lowered != 0;
        }
        return text.toString().strip();
    }

    static boolean isMissing(String bare) {
        return MISSING.matcher(bare).matches();
    }

    static Optional<CellText> parse(String bare) {
        if (bare.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher number = NUMBER.matcher(
                bare.indexOf('^') < 0 ? bare : BARE_POWER.matcher(bare).replaceFirst("$11*"));
        if (!number.matches()) {
            return Optional.empty();
        }
        String typed = number.group(2);
        String digits = typed.replace(" ", "").replace("'", "");
        if (!FORM.matcher(digits).matches()
                || digits.endsWith(",")
                || (!digits.equals(typed) && !SPACED.matcher(typed).matches())) {
            return Optional.empty();
        }
        String exponent = "";
        for (int group = 3; group <= 6; group++) {
            exponent = number.group(group) == null
                    ? exponent
                    : "e" + number.group(group).replace(" ", "");
        }
        return Optional.of(new CellText(
                number.group(1).replace("+", ""),
                digits,
                exponent,
                !number.group(7).isEmpty()));
    }

    /** Whether its one comma or point could mark decimals or thousands, as in {@code 1,000}. */
    boolean isAmbiguous() {
        return exponent.isEmpty() && EITHER.matcher(digits).matches();
    }

    /** The last comma or point; 0 if it has none. */
    char lastMark() {
        int at = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        return at < 0 ? 0 : digits.charAt(at);
    }

    /** Whether it certainly separates thousands, as {@code 1,234.5} and {@code 1.234.567} do. */
    boolean isGrouped() {
        return digits.length() - digits.replace(".", "").replace(",", "").length() > 1;
    }

    /** The decimal mark that it shows or implies, unless it {@linkplain #isAmbiguous is ambiguous}. */
    char decimalMark() {
        char last = lastMark();
        return last != 0 && digits.indexOf(last) != digits.lastIndexOf(last) ? other(last) : last;
    }

    static char other(char mark) {
        return mark == '.' ? ',' : '.';
    }

    PrintedNumber withDecimalMark(char mark, Located where) {
        return printed(sign + digits.replace(String.valueOf(other(mark)), "").replace(',', '.') + exponent, where);
    }

    /** Checks a number in ASCII, whose digits must all stay as they are. */
    public static PrintedNumber printed(String text, Located where) {
        String[] parts = text.split("[eE]", -1);
        Limits.PRINTED_DIGITS.check(parts[0].replace("-", "").replace(".", "").length(), where, "Round the number.");
        if ((parts.length > 1 && Math.abs(Double.parseDouble(parts[1])) > 400)
                || Double.isInfinite(Double.parseDouble(text))) {
            throw where.mistake(
                    text + " lies beyond the limit of floating point",
                    "Finite numbers reach from about 1e-308 to 1e308. Check the exponent.");
        }
        return new PrintedNumber(text.replace('E', 'e'));
    }
}
