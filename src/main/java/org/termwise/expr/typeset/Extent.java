package org.termwise.expr.typeset;

/** How much room a formula takes, roughly. */
public final class Extent {
    private Extent() {}

    /** The width in characters. */
    public static double width(Formula formula) {
        if (formula instanceof Formula.Row row) {
            double width = 0;
            for (Formula part : row.parts()) {
                width += width(part);
            }
            return width;
        } else if (formula instanceof Formula.Fraction fraction) {
            return 1 + Math.max(width(fraction.numerator()), width(fraction.denominator()));
        } else if (formula instanceof Formula.Scripts scripts) {
            double below = scripts.below().map(Extent::width).orElse(0.0);
            double above = scripts.above().map(Extent::width).orElse(0.0);
            return width(scripts.base()) + 0.7 * Math.max(below, above);
        } else if (formula instanceof Formula.Fenced fenced) {
            return 1.5 + width(fenced.content());
        } else if (formula instanceof Formula.Root root) {
            return 2 + width(root.radicand());
        }
        return formula instanceof Formula.Sign ? 2 : PlainText.of(formula).length();
    }

    /** Whether it is higher than a line of text, so that brackets around it have to grow. */
    static boolean isTall(Formula formula) {
        if (formula instanceof Formula.Row row) {
            return row.parts().stream().anyMatch(Extent::isTall);
        } else if (formula instanceof Formula.Scripts scripts) {
            return isTall(scripts.base());
        } else if (formula instanceof Formula.Fenced fenced) {
            return isTall(fenced.content());
        } else if (formula instanceof Formula.Root root) {
            return isTall(root.radicand());
        }
        return formula instanceof Formula.Fraction || formula instanceof Formula.Matrix || isLargeOperator(formula);
    }

    static boolean isLargeOperator(Formula formula) {
        return formula instanceof Formula.Sign sign && "∑∏∫".contains(sign.text());
    }
}
