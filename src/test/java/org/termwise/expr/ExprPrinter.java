package org.termwise.expr;

import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.parse.ExprParser;

/** Writes a tree as plain text that {@link ExprParser} reads back as the same tree. */
public final class ExprPrinter {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int SIGNED = 3;
    private static final int POWER = 4;
    private static final int ATOM = 5;

    private final StringBuilder out = new StringBuilder();

    private ExprPrinter() {}

    /** For example {@code Lambda - beta*S*I/N - (gamma + mu)*I^2}. */
    public static String print(Expr expr) {
        ExprPrinter printer = new ExprPrinter();
        printer.write(expr, SUM);
        return printer.out.toString();
    }

    /** Writes the tree, in brackets if it binds less tightly than its place needs. */
    private void write(Expr expr, int needed) {
        boolean bracketed = binding(expr) < needed;
        out.append(bracketed ? "(" : "");
        if (expr instanceof Expr.Num num) {
            out.append(Decimals.text(num.value()));
        } else if (expr instanceof Expr.Name name) {
            out.append(name.name());
        } else if (expr instanceof Expr.Neg neg) {
            out.append('-');
            write(neg.operand(), POWER);
        } else if (expr instanceof Expr.Binary binary) {
            binary(binary);
        } else if (expr instanceof Expr.Call call) {
            call(call);
        } else {
            out.append('t');
        }
        out.append(bracketed ? ")" : "");
    }

    private void binary(Expr.Binary binary) {
        int binding = binding(binary);
        write(binary.left(), binding == POWER ? ATOM : binding);
        out.append(
                switch (binary.operator()) {
                    case ADD -> " + ";
                    case SUBTRACT -> " - ";
                    case MULTIPLY -> "*";
                    case DIVIDE -> "/";
                    case POWER -> "^";
                });
        // A sign never follows an operator, and 2*10^3 would read back as one number.
        boolean bracketed = binding(binary.right()) == SIGNED
                || (binary.operator() == Operator.MULTIPLY && isPowerOfTen(binary.right()));
        write(binary.right(), bracketed || binding == POWER ? ATOM : binding + 1);
    }

    private void call(Expr.Call call) {
        out.append(call.function().spelling());
        for (int i = 0; i < call.arguments().size(); i++) {
            out.append(i == 0 ? "(" : ", ");
            write(call.arguments().get(i), SUM);
        }
        out.append(call.arguments().isEmpty() ? "" : ")");
    }

    private static boolean isPowerOfTen(Expr expr) {
        return expr instanceof Expr.Binary power && power.operator() == Operator.POWER && Algebra.is(power.left(), 10);
    }

    private static int binding(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return switch (binary.operator()) {
                case ADD, SUBTRACT -> SUM;
                case MULTIPLY, DIVIDE -> PRODUCT;
                case POWER -> POWER;
            };
        }
        return expr instanceof Expr.Neg || (expr instanceof Expr.Num num && num.value() < 0) ? SIGNED : ATOM;
    }
}
