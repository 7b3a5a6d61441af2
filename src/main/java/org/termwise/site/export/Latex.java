package org.termwise.site.export;

import java.util.stream.Collectors;
import org.termwise.expr.typeset.Digits;
import org.termwise.expr.typeset.Escapes;
import org.termwise.expr.typeset.Extent;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.expr.typeset.LineBreaks;
import org.termwise.expr.typeset.Tex;
import org.termwise.site.document.Block;
import org.termwise.site.document.ProseWriter;

/** Prose and equations as LaTeX, to be pasted or {@code \input} into a paper. */
final class Latex implements ProseWriter {
    static final Latex WRITER = new Latex();
    /** The width of a line of an equation, in characters. */
    private static final int LINE = 62;

    private Latex() {}

    static String of(Block.Equations equations) {
        return equations.lines().stream()
                .map(Latex::equation)
                .collect(Collectors.joining(
                        " \\\\\n", "% Needs \\usepackage{amsmath}\n\\begin{align*}\n", "\n\\end{align*}\n"));
    }

    private static String equation(Block.Equation equation) {
        // The empty group keeps a leading bracket from being read as an option of the line break before it.
        StringBuilder tex =
                new StringBuilder("{}" + Tex.of(equation.left()) + " &" + Tex.of(Formulas.sign(equation.relation())));
        double width = 0;
        for (Formula piece : LineBreaks.pieces(equation.right())) {
            if (width > 0 && width + Extent.width(piece) > LINE) {
                tex.append(" \\\\\n  &\\quad");
                width = 0;
            }
            width += Extent.width(piece);
            tex.append(' ').append(Tex.of(piece));
        }
        return tex.toString();
    }

    @Override
    public String text(String text) {
        return Escapes.tex(text);
    }

    @Override
    public String maths(Formula formula) {
        return "\\(" + Tex.of(formula) + "\\)";
    }

    @Override
    public String figures(Digits digits) {
        if (digits.mantissa().equals(Digits.NONE)) {
            return "---";
        }
        String power = digits.exponent().isPresent()
                ? "\\times 10^{" + digits.exponent().getAsInt() + "}"
                : "";
        return "$" + digits.mantissa().replace("∞", "\\infty") + power + "$";
    }

    @Override
    public String strong(String written) {
        return "\\textbf{" + written + "}";
    }
}
