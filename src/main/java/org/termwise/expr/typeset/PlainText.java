package org.termwise.expr.typeset;

import java.util.stream.Collectors;

/** Writes a formula on one line of Unicode, for a CSV header or a text alternative. */
public final class PlainText {
    private PlainText() {}

    public static String of(Formula formula) {
        if (formula instanceof Formula.Symbol symbol) {
            return symbol.text();
        } else if (formula instanceof Formula.Words words) {
            return words.text();
        } else if (formula instanceof Formula.Numeral numeral) {
            return numeral.digits();
        } else if (formula instanceof Formula.Sign sign) {
            return "=≈≤≥<>".contains(sign.text()) ? " " + sign.text() + " " : sign.text();
        } else if (formula instanceof Formula.Row row) {
            return row.parts().stream().map(PlainText::of).collect(Collectors.joining());
        } else if (formula instanceof Formula.Fraction fraction) {
            return grouped(fraction.numerator()) + "/" + grouped(fraction.denominator());
        } else if (formula instanceof Formula.Scripts scripts) {
            return of(scripts.base())
                    + scripts.below().map(below -> "_" + grouped(below)).orElse("")
                    + scripts.above().map(above -> "^" + grouped(above)).orElse("");
        } else if (formula instanceof Formula.Root root) {
            return "√" + grouped(root.radicand());
        } else if (formula instanceof Formula.Fenced fenced) {
            return fenced.open() + of(fenced.content()) + fenced.close();
        } else if (formula instanceof Formula.Accented accented) {
            return of(accented.base());
        } else if (formula instanceof Formula.Matrix matrix) {
            return matrix.rows().stream()
                    .map(row -> row.stream().map(PlainText::of).collect(Collectors.joining(", ")))
                    .collect(Collectors.joining("; "));
        }
        return " ";
    }

    private static String grouped(Formula formula) {
        return formula instanceof Formula.Row || formula instanceof Formula.Fraction
                ? "(" + of(formula) + ")"
                : of(formula);
    }
}
