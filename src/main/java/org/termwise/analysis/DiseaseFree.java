package org.termwise.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.termwise.analysis.numeric.Budget;
import org.termwise.analysis.numeric.Elimination;
import org.termwise.analysis.numeric.Field;
import org.termwise.analysis.numeric.Matrices;
import org.termwise.analysis.numeric.Newton;
import org.termwise.analysis.numeric.Settling;
import org.termwise.analysis.symbolic.Terms;
import org.termwise.expr.Expr;
import org.termwise.expr.algebra.Polynomial;
import org.termwise.expr.tape.Tape;
import org.termwise.model.Model;
import org.termwise.model.Problem;
import org.termwise.solver.numeric.Vectors;

/** The equilibrium that one set reaches from its initial values with the infected states held at 0. */
final class DiseaseFree {
    private final Problem problem;
    private final List<String> infected;
    private final List<String> uninfected;
    private final int[] indices;
    private final Field field;

    DiseaseFree(Problem problem, List<String> infected, Budget budget) {
        this.problem = problem;
        this.infected = infected;
        uninfected = problem.states().stream()
                .filter(state -> !infected.contains(state))
                .toList();
        indices = uninfected.stream().mapToInt(problem.states()::indexOf).toArray();
        field = withoutInfection(uninfected, budget);
    }

    private Field withoutInfection(List<String> states, Budget budget) {
        Map<String, Double> constants = new HashMap<>(problem.parameters());
        infected.forEach(state -> constants.put(state, 0.0));
        Model model = problem.model();
        List<Expr> rates = states.stream().map(model.equations()::get).toList();
        return new Field(Tape.of(rates, uninfected, model.derived(), constants), problem.start(), budget);
    }

    /** The value of every state. */
    Answer<double[]> find() {
        if (field.dependsOnTime()) {
            return Answer.missing("Even without infection the equations depend on the time.");
        }
        double[] start = Matrices.select(problem.initial(), indices);
        if (!Double.isFinite(Vectors.largest(field.rates(start)))) {
            return Answer.missing("The equations have no value once the infected states are set to 0.");
        }
        Optional<double[]> rest = Settling.from(field, start);
        if (rest.isEmpty()) {
            return Answer.missing("With the infected states held at 0, the others were not found to come to rest.");
        }
        double[] point = rest.get();
        boolean oneOrder = Arrays.stream(indices)
                        .mapToDouble(i -> problem.orders()[i])
                        .distinct()
                        .count()
                <= 1;
        if (!oneOrder && !Arrays.equals(point, start) && !isIsolated(point)) {
            return Answer.missing("The equilibria without infection are not isolated, and the states differ in order,"
                    + " so the equations alone do not say which one is reached.");
        }
        for (int i = 0; i < point.length; i++) {
            if (point[i] < 0) {
                return Answer.missing("Without infection {} settles below 0.", new Expr.Name(uninfected.get(i)));
            }
        }
        return withoutInflow(point);
    }

    private Answer<double[]> withoutInflow(double[] point) {
        for (String state : infected) {
            Field inflow = withoutInfection(List.of(state), field.budget());
            if (inflow.dependsOnTime() || !inflow.isAtRest(point)) {
                Expr rate = Terms.without(problem.model().inlined(state), infected);
                return Answer.missing(
                        "Even with every infected state at 0, {} changes at the rate {}, so it does not stay at 0.",
                        new Expr.Name(state),
                        Polynomial.tryOf(rate).map(Polynomial::toExpr).orElse(rate));
            }
        }
        return Answer.found(withInfected(point));
    }

    /** The same, for parameters very near to those under which it was {@code known}. */
    Optional<double[]> near(double[] known) {
        double[] before = Matrices.select(known, indices);
        Optional<double[]> after = isIsolated(before)
                ? new Newton(field).from(before)
                : Settling.from(field, Matrices.select(problem.initial(), indices));
        return after.map(this::withInfected).filter(point -> {
            double[] change = new double[point.length];
            Arrays.setAll(change, i -> point[i] - known[i]);
            return Vectors.largest(change) <= 0.1 * Vectors.largest(known);
        });
    }

    private boolean isIsolated(double[] point) {
        field.budget().spendOnMatrix(point.length, 3);
        return new Elimination(field.jacobian(point)).dependencies().isEmpty();
    }

    private double[] withInfected(double[] point) {
        double[] all = new double[problem.dimension()];
        for (int i = 0; i < indices.length; i++) {
            all[indices[i]] = point[i];
        }
        return all;
    }
}
