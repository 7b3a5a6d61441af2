package org.termwise.expr.typeset;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a formula as MathML Core. */
public final class MathMl {
    /** Greek only: a Latin state can recur thousands of times in a derivation, where the markup would weigh. */
    private static final String DESCENDING = "βγζημξρφϕχψ";

    private static final String DISPLAY = "<math displaystyle=\"true\">";

    private final StringBuilder out = new StringBuilder();

    private int scriptDepth;

    private MathMl() {}

    /** One element, at the size of running text. */
    public static String inline(Formula formula) {
        return math("<math>", formula, false);
    }

    /** At display size, in one element for each term, since a browser does not break a line inside an element. */
    public static String display(Formula formula) {
        return pieces(DISPLAY, formula, false);
    }

    /** The same for what stands to the right of something else, starting with its relation. */
    public static String displayRight(Formula formula) {
        return pieces(DISPLAY, formula, true);
    }

    /** At the size of running text, in one element for each term if it is long. */
    public static String breakable(Formula formula) {
        return Extent.width(formula) < 28 ? inline(formula) : pieces("<math>", formula, false);
    }

    private static String pieces(String tag, Formula formula, boolean continues) {
        List<Formula> pieces = LineBreaks.pieces(formula);
        return IntStream.range(0, pieces.size())
                .mapToObj(i -> math(tag, pieces.get(i), continues || i > 0))
                .collect(Collectors.joining("<wbr>"));
    }

    private static String math(String tag, Formula formula, boolean continues) {
        MathMl writer = new MathMl();
        writer.out.append(tag);
        writer.sequence(Formulas.parts(formula), continues);
        return writer.out.append("</math>").toString();
    }

    private void sequence(List<Formula> parts, boolean continues) {
        for (int i = 0; i < parts.size(); i++) {
            Formula part = parts.get(i);
            if (i == 0 && continues && part instanceof Formula.Sign sign) {
                token("mo", " form=\"infix\"", sign.text());
            } else if (i > 0 && part.equals(Formulas.MINUS) && LineBreaks.expectsOperand(parts.get(i - 1))) {
                token("mo", " form=\"prefix\"", "−");
            } else {
                write(part);
            }
        }
    }

    private void write(Formula formula) {
        if (formula instanceof Formula.Symbol symbol) {
            String text = symbol.text();
            boolean greekCapital = text.length() == 1 && text.charAt(0) >= 'Α' && text.charAt(0) <= 'Ω';
            token("mi", greekCapital ? " mathvariant=\"normal\"" : "", text);
        } else if (formula instanceof Formula.Words words) {
            token("mtext", "", words.text().replace(' ', '\u00a0'));
        } else if (formula instanceof Formula.Numeral numeral) {
            token("mn", "", numeral.digits());
        } else if (formula instanceof Formula.Sign sign) {
            sign(sign.text());
        } else if (formula instanceof Formula.Row row) {
            out.append("<mrow>");
            sequence(row.parts(), false);
            out.append("</mrow>");
        } else if (formula instanceof Formula.Fraction fraction) {
            element("mfrac", List.of(fraction.numerator(), fraction.denominator()));
        } else if (formula instanceof Formula.Scripts scripts) {
            scripts(scripts);
        } else if (formula instanceof Formula.Root root) {
            element("msqrt", List.of(root.radicand()));
        } else if (formula instanceof Formula.Fenced fenced) {
            fenced(fenced);
        } else if (formula instanceof Formula.TallBracket bracket) {
            token("mo", " minsize=\"2.1em\" maxsize=\"2.1em\"", bracket.text());
        } else if (formula instanceof Formula.Accented accented) {
            accented(accented);
        } else if (formula instanceof Formula.Matrix matrix) {
            matrix(matrix);
        } else {
            out.append(scriptDepth > 0 ? "<mspace></mspace>" : "<mspace width=\"0.17em\"></mspace>");
        }
    }

    private void sign(String text) {
        if ("()[]{}|‖".contains(text)) {
            token(
                    "mo",
                    "|‖".contains(text) ? " stretchy=\"false\" lspace=\"0\" rspace=\"0\"" : " stretchy=\"false\"",
                    text);
        } else if ("…⋯∞".contains(text)) {
            token("mi", "", text);
        } else {
            token("mo", scriptDepth > 0 || "/×".contains(text) ? " lspace=\"0.06em\" rspace=\"0.06em\"" : "", text);
        }
    }

    private void scripts(Formula.Scripts scripts) {
        boolean stacked =
                Extent.isLargeOperator(scripts.base()) && !scripts.base().equals(Formulas.sign("∫"));
        String below = scripts.below().isEmpty() ? "" : stacked ? "under" : "sub";
        String above = scripts.above().isEmpty() ? "" : stacked ? "over" : "sup";
        out.append("<m").append(below).append(above).append('>');
        // Chromium hangs a subscript from a letter's descender, which would set that of μ lower than that of α.
        boolean descends = below.equals("sub")
                && scripts.base() instanceof Formula.Symbol symbol
                && symbol.text().length() == 1
                && DESCENDING.contains(symbol.text());
        out.append(descends ? "<mpadded depth=\"0\">" : "");
        write(scripts.base());
        out.append(descends ? "</mpadded>" : "");
        scriptDepth++;
        scripts.below().ifPresent(this::write);
        scripts.above().ifPresent(this::write);
        scriptDepth--;
        out.append("</m").append(below).append(above).append('>');
    }

    private void fenced(Formula.Fenced fenced) {
        String attributes = Extent.isTall(fenced.content()) ? "" : " stretchy=\"false\"";
        out.append("<mrow>");
        token("mo", attributes, fenced.open());
        write(fenced.content());
        token("mo", attributes, fenced.close());
        out.append("</mrow>");
    }

    private void accented(Formula.Accented accented) {
        String mark = switch (accented.accent()) {
            case BAR -> "‾";
            case HAT -> "ˆ";
            case TILDE -> "˜";
        };
        out.append("<mover accent=\"true\">");
        write(accented.base());
        token("mo", " stretchy=\"false\"", mark);
        out.append("</mover>");
    }

    private void matrix(Formula.Matrix matrix) {
        out.append("<mtable displaystyle=\"true\">");
        for (List<Formula> row : matrix.rows()) {
            out.append("<mtr>");
            row.forEach(cell -> element("mtd", List.of(cell)));
            out.append("</mtr>");
        }
        out.append("</mtable>");
    }

    private void element(String name, List<Formula> children) {
        out.append('<').append(name).append('>');
        children.forEach(this::write);
        out.append("</").append(name).append('>');
    }

    private void token(String name, String attributes, String text) {
        out.append('<').append(name).append(attributes).append('>');
        out.append(Escapes.markup(text)).append("</").append(name).append('>');
    }
}
