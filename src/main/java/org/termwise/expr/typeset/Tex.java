package org.termwise.expr.typeset;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a formula for LaTeX's math mode, with amsmath. */
public final class Tex {
    private Tex() {}

    public static String of(Formula formula) {
        return write(formula)
                .replace("  ", " ")
                .replace(" _", "_")
                .replace(" ^", "^")
                .replace(" }", "}")
                .replace("{ ", "{")
                .trim();
    }

    private static String write(Formula formula) {
        if (formula instanceof Formula.Symbol symbol) {
            String text = symbol.text();
            return text.length() == 1 ? characters(text) : "\\mathrm{" + characters(text) + "}";
        } else if (formula instanceof Formula.Words words) {
            return "\\text{" + Escapes.tex(words.text()) + "}";
        } else if (formula instanceof Formula.Numeral numeral) {
            return characters(numeral.digits());
        } else if (formula instanceof Formula.Sign sign) {
            return "+−=".contains(sign.text()) ? " " + characters(sign.text()) + " " : characters(sign.text());
        } else if (formula instanceof Formula.Row row) {
            return row.parts().stream().map(Tex::write).collect(Collectors.joining());
        } else if (formula instanceof Formula.Fraction fraction) {
            return "\\frac" + group(fraction.numerator()) + group(fraction.denominator());
        } else if (formula instanceof Formula.Scripts scripts) {
            return (scripts.base() instanceof Formula.Scripts ? group(scripts.base()) : write(scripts.base()))
                    + scripts.below().map(below -> "_" + group(below)).orElse("")
                    + scripts.above().map(above -> "^" + group(above)).orElse("");
        } else if (formula instanceof Formula.Root root) {
            return "\\sqrt" + group(root.radicand());
        } else if (formula instanceof Formula.Fenced fenced) {
            return Extent.isTall(fenced.content())
                    ? "\\left" + fence(fenced.open()) + write(fenced.content()) + "\\right" + fence(fenced.close())
                    : characters(fenced.open()) + write(fenced.content()) + characters(fenced.close());
        } else if (formula instanceof Formula.TallBracket bracket) {
            return "\\bigg" + fence(bracket.text());
        } else if (formula instanceof Formula.Accented accented) {
            return "\\" + accented.accent().name().toLowerCase(Locale.ROOT) + group(accented.base());
        } else if (formula instanceof Formula.Matrix matrix) {
            return matrix(matrix.rows());
        }
        return "\\,";
    }

    /** An array, since amsmath's matrix stops at ten columns. */
    private static String matrix(List<List<Formula>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(Tex::group).collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(
                        " \\\\ ", "\\begin{array}{" + "c".repeat(rows.get(0).size()) + "}", "\\end{array}"));
    }

    private static String group(Formula formula) {
        return "{" + write(formula) + "}";
    }

    private static String fence(String fence) {
        return fence.isEmpty() ? "." : characters(fence);
    }

    private static String characters(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        text.codePoints()
                .forEach(c -> out.append(TexSymbols.of(c)
                        .map(command -> command.startsWith("\\") ? command + " " : command)
                        .orElseGet(() -> c > 127 || "\\^~".indexOf(c) >= 0
                                ? "\\text{" + Escapes.tex(Character.toString(c)) + "}"
                                : ("{}$&#%_".indexOf(c) >= 0 ? "\\" : "") + (char) c)));
        return out.toString();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > 127 || !(Character.isLetterOrDigit(c) || ".,+=()".indexOf(c) >= 0)) {
                return false;
            }
        }
        return true;
    }
}
