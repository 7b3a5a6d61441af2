package org.termwise.solver.reference;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.model.Input;
import org.termwise.model.Model;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;
import org.termwise.solver.Solver;

/**
 * A further solution whose distance from the reference says something about the error of the reference.
 *
 * @param weight what that distance is multiplied by to bound the error
 */
record Witness(Solution solution, double weight) {
    private static final int LEAST_NUDGE = 4;
    private static final int MOST_NUDGE = 36;

    /** A number whose last 24 bits are zero, such as 30 or 0.5, was not rounded when it was read. */
    private static final long LAST_BITS = (1 << 24) - 1;

    /**
     * Both computations start from the same rounded numbers, so their difference cannot show how much that rounding
     * matters. This witness solves again with those numbers nudged, and only once it is asked.
     */
    static Witness toRounding(Problem problem, Solver solver, double end) {
        Solution deferred = new Solution() {
            private @Nullable Solution solution;

            @Override
            public synchronized double[] at(double t) {
                if (solution == null) {
                    solution = solver.solve(nudged(problem), end);
                }
                return solution.at(t);
            }
        };
        return new Witness(deferred, 0.5);
    }

    private static Problem nudged(Problem problem) {
        Model model = problem.model();
        Problem moved = new Problem(
                new Model(nudged(model.equations()), nudged(model.derived()), model.orders(), Map.of()),
                nudged(problem.parameterFormulas()),
                nudged(problem.initialFormulas()),
                problem.start());
        // A value such as 1/7 is rounded although none of its numbers is.
        Map<Input, Double> unmoved = new LinkedHashMap<>();
        Stream.concat(
                        problem.parameters().keySet().stream().map(Input::parameter),
                        problem.states().stream().map(Input::initialValue))
                .filter(input -> moved.value(input) == problem.value(input))
                .forEach(input -> unmoved.put(input, nudged(problem.value(input))));
        return moved.with(unmoved);
    }

    private static Map<String, Expr> nudged(Map<String, Expr> formulas) {
        Map<String, Expr> moved = new LinkedHashMap<>(formulas);
        moved.replaceAll((name, formula) -> Exprs.replaceLeaves(
                formula, leaf -> leaf instanceof Expr.Num number ? new Expr.Num(nudged(number.value())) : leaf));
        return moved;
    }

    /** Equal numbers stay equal, and unequal ones move by unrelated amounts, which seldom cancel. */
    private static double nudged(double value) {
        long bits = Double.doubleToLongBits(value);
        if ((bits & LAST_BITS) == 0) {
            return value;
        }
        SplittableRandom random = new SplittableRandom(bits);
        return value + (random.nextBoolean() ? 1 : -1) * random.nextInt(LEAST_NUDGE, MOST_NUDGE) * Math.ulp(value);
    }
}
