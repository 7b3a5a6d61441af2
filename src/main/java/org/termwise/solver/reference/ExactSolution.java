package org.termwise.solver.reference;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.termwise.expr.tape.Tape;
import org.termwise.expr.tape.TapeJacobian;
import org.termwise.model.Problem;
import org.termwise.series.TaylorJet;
import org.termwise.solver.Solution;
import org.termwise.solver.numeric.Stop;
import org.termwise.solver.numeric.Trajectory;

/** The study's {@code exact} formulas as a solution. */
final class ExactSolution implements Solution {
    /** How many times its own rounding error a formula may be off, and still count as exact. */
    static final double LEEWAY = 1e3;

    private final Problem problem;
    private final Solution numerical;
    private final Tape formulas;
    private final Optional<Stop> blowUp;

    ExactSolution(Problem problem, Solution numerical) {
        this.problem = problem;
        this.numerical = numerical;
        formulas = problem.tape(problem.states().stream()
                .map(state -> Objects.requireNonNull(problem.model().exact().get(state), state))
                .toList());
        blowUp = numerical instanceof Trajectory trajectory && trajectory.stoppedBy(Stop.Cause.BLOW_UP)
                ? trajectory.stop()
                : Optional.empty();
    }

    /**
     * The numerical solution stands in where a formula has no value, as sin(t)/t at 0, and past a blow-up, where a
     * formula such as 1/(1 − t) goes on but the solution does not.
     */
    @Override
    public double[] at(double t) {
        if (blowUp.isPresent() && t > blowUp.get().time()) {
            return numerical.at(t);
        }
        double[] values = formulasAt(t);
        Arrays.setAll(
                values, i -> Double.isFinite(values[i]) ? values[i] : numerical.at(t)[i]);
        return values;
    }

    @Override
    public Optional<String> failure() {
        return blowUp.map(Stop::sentence);
    }

    double[] formulasAt(double t) {
        return formulas.evaluator().evaluate(t, problem.initial());
    }

    double[] roundingErrors(double t) {
        double[] errors = new TapeJacobian(formulas).roundingErrors(t, problem.initial());
        Arrays.setAll(errors, i -> Double.isFinite(errors[i]) ? errors[i] : 0);
        return errors;
    }

    /** Whether the formulas meet the initial values at the start, or the equations at a later time. */
    boolean holdsAt(double t) {
        double[] values = at(t);
        if (t == problem.start()) {
            return agree(values, problem.initial(), roundingErrors(t));
        }
        TaylorJet jet = new TaylorJet(formulas, 1);
        jet.slot(formulas.timeSlot())[0] = t;
        jet.slot(formulas.timeSlot())[1] = 1;
        jet.compute(0);
        jet.compute(1);
        double[] slopes = new double[values.length];
        Arrays.setAll(slopes, i -> jet.output(i)[1]);
        double[] rates = problem.rates().evaluator().evaluate(t, values);
        return agree(slopes, rates, new TapeJacobian(problem.rates()).roundingErrors(t, values));
    }

    private static boolean agree(double[] these, double[] those, double[] noise) {
        return IntStream.range(0, noise.length).allMatch(i -> Math.abs(these[i] - those[i]) <= LEEWAY * noise[i]);
    }
}
