package org.termwise.expr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Questions about a tree, and substitution. */
public final class Exprs {
    private Exprs() {}

    /** The declared names in the tree, in order of first use. */
    public static Set<String> names(Expr expr) {
        Set<String> names = new LinkedHashSet<>();
        collectNames(expr, names);
        return names;
    }

    private static void collectNames(Expr expr, Set<String> names) {
        if (expr instanceof Expr.Name name) {
            names.add(name.name());
        }
        expr.operands().forEach(operand -> collectNames(operand, names));
    }

    /** Whether some subtree, the tree itself included, passes the test. */
    public static boolean any(Expr expr, Predicate<Expr> test) {
        if (test.test(expr)) {
            return true;
        }
        for (Expr operand : expr.operands()) {
            if (any(operand, test)) {
                return true;
            }
        }
        return false;
    }

    public static boolean mentions(Expr expr, Collection<String> names) {
        return any(expr, part -> part instanceof Expr.Name name && names.contains(name.name()));
    }

    public static boolean hasTime(Expr expr) {
        return any(expr, Expr.Time.class::isInstance);
    }

    /** The number of nodes. */
    public static int size(Expr expr) {
        int size = 1;
        for (Expr operand : expr.operands()) {
            size += size(operand);
        }
        return size;
    }

    /** Replaces each name that has a definition, and the names inside the definitions in turn. */
    public static Expr inline(Expr expr, Map<String, Expr> definitions) {
        return replaceLeaves(expr, leaf -> {
            Expr definition = leaf instanceof Expr.Name name ? definitions.get(name.name()) : null;
            return definition == null ? leaf : inline(definition, definitions);
        });
    }

    /** Replaces each node without operands, once. */
    public static Expr replaceLeaves(Expr expr, UnaryOperator<Expr> replacement) {
        List<Expr> operands = expr.operands();
        if (operands.isEmpty()) {
            return replacement.apply(expr);
        }
        List<Expr> replaced = new ArrayList<>(operands.size());
        for (Expr operand : operands) {
            replaced.add(replaceLeaves(operand, replacement));
        }
        return expr.withOperands(replaced);
    }

    /** The value by a plain walk of the tree. Solvers use a tape, which is tested against this. */
    public static double evaluate(Expr expr, ToDoubleFunction<String> values, double t) {
        if (expr instanceof Expr.Num num) {
            return num.value();
        } else if (expr instanceof Expr.Name name) {
            return values.applyAsDouble(name.name());
        } else if (expr instanceof Expr.Time) {
            return t;
        }
        List<Expr> operands = expr.operands();
        double x = operands.isEmpty() ? 0 : evaluate(operands.get(0), values, t);
        double y = operands.size() < 2 ? 0 : evaluate(operands.get(1), values, t);
        if (expr instanceof Expr.Binary binary) {
            return binary.operator().apply(x, y);
        }
        return expr instanceof Expr.Call call ? call.function().apply(x, y) : -x;
    }
}
