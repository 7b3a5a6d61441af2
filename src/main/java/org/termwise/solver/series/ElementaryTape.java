package org.termwise.solver.series;

import static org.termwise.expr.algebra.Algebra.add;
import static org.termwise.expr.algebra.Algebra.divide;
import static org.termwise.expr.algebra.Algebra.multiply;
import static org.termwise.expr.algebra.Algebra.number;
import static org.termwise.expr.algebra.Algebra.subtract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.termwise.expr.Builtin;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.tape.Op;
import org.termwise.expr.tape.Tape;
import org.termwise.model.Model;
import org.termwise.model.Problem;

/** Tapes in which Γ of a varying argument is written in elementary functions, whose series are known. */
final class ElementaryTape {
    /** Stirling's series is summed at x + 20, where it is right to rounding error for every x above −10. */
    private static final int SHIFT = 20;

    /** B₂ₖ/(2k(2k − 1)). */
    private static final double[] STIRLING = {
        1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360, 1.0 / 156
    };

    private final Problem problem;
    private final Map<String, Expr> definitions = new HashMap<>();
    private int arguments;

    private ElementaryTape(Problem problem) {
        this.problem = problem;
    }

    static Tape rates(Problem problem) {
        Model model = problem.model();
        return problem.rates().has(Op.GAMMA)
                ? of(List.copyOf(model.equations().values()), model.derived(), problem)
                : problem.rates();
    }

    static Tape of(List<Expr> expressions, Map<String, Expr> definitions, Problem problem) {
        Tape tape = Tape.of(expressions, problem.states(), definitions, problem.parameters());
        if (!tape.has(Op.GAMMA)) {
            return tape;
        }
        ElementaryTape writer = new ElementaryTape(problem);
        definitions.forEach((name, definition) -> writer.definitions.put(name, writer.rewrite(definition)));
        List<Expr> rewritten = expressions.stream().map(writer::rewrite).toList();
        return Tape.of(rewritten, problem.states(), writer.definitions, problem.parameters());
    }

    private Expr rewrite(Expr expr) {
        if (!Exprs.hasTime(expr) && problem.parameters().keySet().containsAll(Exprs.names(expr))) {
            return expr;
        }
        List<Expr> operands = expr.operands().stream().map(this::rewrite).toList();
        if (expr instanceof Expr.Call call && call.function() == Builtin.GAMMA) {
            String argument = "argument " + arguments++;
            definitions.put(argument, operands.get(0));
            return gamma(new Expr.Name(argument));
        }
        return expr.withOperands(operands);
    }

    /** Γ(x) = Γ(z)/(x (x + 1) … (z − 1)), with ln Γ(z) = (z − ½) ln z − z + ½ ln 2π + Σ B₂ₖ/(2k(2k − 1) z^(2k−1)). */
    private static Expr gamma(Expr x) {
        Expr z = add(x, number(SHIFT));
        Expr tail = Algebra.ZERO;
        for (int k = STIRLING.length - 1; k >= 0; k--) {
            tail = add(number(STIRLING[k]), divide(tail, multiply(z, z)));
        }
        Expr head = subtract(multiply(subtract(z, number(0.5)), new Expr.Call(Builtin.LOG, z)), z);
        Expr result = multiply(number(Math.sqrt(2 * Math.PI)), new Expr.Call(Builtin.EXP, add(head, divide(tail, z))));
        for (int j = SHIFT - 1; j >= 0; j--) {
            result = divide(result, add(x, number(j)));
        }
        return result;
    }
}
