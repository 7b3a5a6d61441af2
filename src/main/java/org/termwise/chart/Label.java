package org.termwise.chart;

import java.util.ArrayList;
import java.util.List;
import org.termwise.expr.typeset.Escapes;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.expr.typeset.PlainText;

/** One line of text or simple mathematics in a drawing, measured from a table so that no font is needed. */
public final class Label {
    /** The font size of every label, as {@code templates/chart.css} sets it. */
    public static final double SIZE = 14;

    private static final double SCRIPT_SCALE = 0.72;

    private final List<Run> runs = new ArrayList<>();

    /** Text in one style; {@code rise} is its height above the baseline. */
    private record Run(String text, boolean italic, double rise) {}

    private Label() {}

    /** Fractions are set with a slash, and scripts are one level deep. */
    public static Label of(Formula formula) {
        Label label = new Label();
        label.add(formula, 0);
        return label;
    }

    private void add(Formula formula, double rise) {
        if (formula instanceof Formula.Row row) {
            List<Formula> parts = row.parts();
            for (int i = 0; i < parts.size(); i++) {
                if (i > 0
                        && rise == 0
                        && parts.get(i) instanceof Formula.Sign sign
                        && "+−=".contains(sign.text())
                        && !(parts.get(i - 1) instanceof Formula.Sign)) {
                    append(" " + sign.text() + " ", false, rise);
                } else {
                    add(parts.get(i), rise);
                }
            }
        } else if (formula instanceof Formula.Symbol symbol) {
            char first = symbol.text().charAt(0);
            append(symbol.text(), symbol.text().length() == 1 && (first < 'Α' || first > 'Ω'), rise);
        } else if (formula instanceof Formula.Scripts scripts) {
            add(scripts.base(), rise);
            scripts.below().ifPresent(below -> add(below, rise - 3));
            scripts.above().ifPresent(above -> add(above, rise + 5.5));
        } else if (formula instanceof Formula.Fraction fraction) {
            boolean sum = Formulas.parts(fraction.numerator()).stream().anyMatch(Formula.Sign.class::isInstance);
            add(sum ? Formulas.parentheses(fraction.numerator()) : fraction.numerator(), rise);
            append("/", false, rise);
            add(grouped(fraction.denominator()), rise);
        } else if (formula instanceof Formula.Fenced fenced) {
            append(fenced.open(), false, rise);
            add(fenced.content(), rise);
            append(fenced.close(), false, rise);
        } else if (formula instanceof Formula.Root root) {
            append("√", false, rise);
            add(grouped(root.radicand()), rise);
        } else {
            append(PlainText.of(formula), false, rise);
        }
    }

    private static Formula grouped(Formula formula) {
        return formula instanceof Formula.Row || formula instanceof Formula.Fraction
                ? Formulas.parentheses(formula)
                : formula;
    }

    private void append(String text, boolean italic, double rise) {
        int last = runs.size() - 1;
        if (last >= 0 && runs.get(last).italic() == italic && runs.get(last).rise() == rise) {
            runs.set(last, new Run(runs.get(last).text() + text, italic, rise));
        } else {
            runs.add(new Run(text, italic, rise));
        }
    }

    /** An estimate for a Times-like face, on the generous side. */
    public double width() {
        return runs.stream()
                .mapToDouble(
                        run -> run.text().codePoints().mapToDouble(Label::ems).sum()
                                * (run.rise() == 0 ? SIZE : SIZE * SCRIPT_SCALE))
                .sum();
    }

    private static double ems(int c) {
        if (" .,:;'!|ijlI".indexOf(c) >= 0) {
            return c == 'I' ? 0.38 : 0.28;
        } else if ("()[]/-frt".indexOf(c) >= 0) {
            return 0.37;
        } else if ("mwMW%—".indexOf(c) >= 0 || c >= 0x2e80) {
            return Character.isLowerCase(c) ? 0.78 : 1;
        } else if (Character.isUpperCase(c) || "+−=×".indexOf(c) >= 0) {
            return 0.7;
        }
        return c < 128 ? 0.51 : 0.58;
    }

    /** The content of an SVG {@code text} element. */
    String svg() {
        StringBuilder out = new StringBuilder();
        double rise = 0;
        for (Run run : runs) {
            String classes = ((run.italic() ? "i " : "") + (run.rise() == 0 ? "" : "s")).trim();
            String attributes = (classes.isEmpty() ? "" : " class=\"" + classes + "\"")
                    + (run.rise() == rise ? "" : " dy=\"" + Svg.number(rise - run.rise()) + "\"");
            String text = Escapes.markup(run.text());
            out.append(attributes.isEmpty() ? text : "<tspan" + attributes + ">" + text + "</tspan>");
            rise = run.rise();
        }
        return out.toString();
    }
}
