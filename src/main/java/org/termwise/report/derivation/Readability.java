package org.termwise.report.derivation;

import java.util.List;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;

/** Where a formula stops being something that a person would read. */
final class Readability {
    static final int MOST_STATES = 20;
    static final int MOST_NONLINEAR_TERMS = 40;
    static final int LAST_POLYNOMIAL = 7;
    static final int LAST_COMPONENT = 2;
    static final int LAST_POWER_WRITTEN_OUT = 4;
    static final int MOST_TERMS_IN_A_POLYNOMIAL = 48;
    static final int MOST_NODES_IN_ALL_POLYNOMIALS = 3000;

    private static final int MOST_NODES_IN_A_POLYNOMIAL = 800;

    private static final int MOST_NODES_IN_A_LINE = 400;
    private static final int MOST_NODES_IN_A_DISPLAY = 3000;

    private Readability() {}

    static boolean allows(Expr line) {
        return Exprs.size(line) <= MOST_NODES_IN_A_LINE;
    }

    static boolean allowsPolynomial(Expr polynomial) {
        return Exprs.size(polynomial) <= MOST_NODES_IN_A_POLYNOMIAL;
    }

    static boolean allows(List<Line> lines) {
        return lines.stream().allMatch(line -> allows(line.right()))
                && lines.stream().mapToInt(line -> Exprs.size(line.right())).sum() <= MOST_NODES_IN_A_DISPLAY;
    }
}
