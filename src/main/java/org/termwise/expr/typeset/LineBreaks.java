package org.termwise.expr.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Cuts a formula where a line may break: before a plus, a minus or a relation. */
public final class LineBreaks {
    /** Brackets around more characters than this may be broken inside, or a phone could not hold them. */
    private static final int LONGEST_UNBROKEN = 22;

    private LineBreaks() {}

    public static List<Formula> pieces(Formula formula) {
        List<Formula> pieces = new ArrayList<>();
        List<Formula> piece = new ArrayList<>();
        for (Formula part : opened(formula)) {
            if (isBreak(part) && !piece.isEmpty() && !expectsOperand(piece.get(piece.size() - 1))) {
                pieces.add(Formulas.row(piece));
                piece = new ArrayList<>();
            }
            piece.add(part);
        }
        pieces.add(Formulas.row(piece));
        return pieces;
    }

    private static List<Formula> opened(Formula formula) {
        List<Formula> parts = new ArrayList<>();
        for (Formula part : Formulas.parts(formula)) {
            if (part instanceof Formula.Fenced fenced
                    && !(fenced.content() instanceof Formula.Matrix)
                    && !fenced.open().equals(fenced.close())
                    && Extent.width(fenced) > LONGEST_UNBROKEN) {
                Function<String, Formula> bracket =
                        Extent.isTall(fenced.content()) ? Formula.TallBracket::new : Formulas::sign;
                parts.add(bracket.apply(fenced.open()));
                parts.addAll(opened(fenced.content()));
                parts.add(bracket.apply(fenced.close()));
            } else {
                parts.add(part);
            }
        }
        return parts;
    }

    private static boolean isBreak(Formula part) {
        return part instanceof Formula.Sign sign && sign.text().length() == 1 && "+−=≈≤≥<>".contains(sign.text());
    }

    /** Whether a minus after this part is a sign rather than a subtraction. */
    static boolean expectsOperand(Formula part) {
        return part instanceof Formula.TallBracket bracket
                ? "([{".contains(bracket.text())
                : part instanceof Formula.Sign sign && !")]}|‖′!…⋯∞".contains(sign.text());
    }
}
