package org.termwise.solver.reference;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.termwise.expr.Tape;
import org.termwise.expr.TapeEvaluator;
import org.termwise.expr.TapeJacobian;
import org.termwise.model.Problem;
import org.termwise.series.TaylorJet;
import org.termwise.solver.Solution;
import org.termwise.solver.numeric.Stop;

/** The study's {@code exact} formulas as a solution. */
final class ExactSolution implements Solution {
    private final Problem problem;
    private final Tape formulas;
    private final TapeEvaluator evaluator;
    private final Optional<Stop> blowUp;

    /** A formula such as 1/(1 − t) goes on past a blow-up, but the solution does not. */
    ExactSolution(Problem problem, Optional<Stop> blowUp) {
        this.problem = problem;
        this.blowUp = blowUp;
        formulas = problem.tape(problem.states().stream()
                .map(state -> Objects.requireNonNull(problem.model().exact().get(state), state))
                .toList());
        evaluator = formulas.evaluator();
    }

    @Override
    public synchronized double[] at(double t) {
        double[] initial = problem.initial();
        double[] values = evaluator.evaluate(t, initial);
        boolean ended = blowUp.isPresent() && t > blowUp.get().time();
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i]) && t == problem.start()) {
                // The limit of a formula such as sin(t)/t.
                values[i] = initial[i];
            } else if (ended || !Double.isFinite(values[i])) {
                values[i] = Double.NaN;
            }
        }
        return values;
    }

    @Override
    public Optional<String> failure() {
        return blowUp.map(Stop::sentence);
    }

    /** Whether the formulas' own derivatives equal the right-hand side at a time, for ordinary derivatives. */
    boolean satisfiesEquationsAt(double t) {
        TaylorJet jet = new TaylorJet(formulas, 1);
        jet.slot(formulas.timeSlot())[0] = t;
        jet.slot(formulas.timeSlot())[1] = 1;
        jet.compute(0);
        jet.compute(1);
        double[] values = at(t);
        double[] rates = problem.rates().evaluator().evaluate(t, values);
        double[] noise = new TapeJacobian(problem.rates()).roundingErrors(t, values);
        return IntStream.range(0, rates.length).allMatch(i -> Math.abs(jet.output(i)[1] - rates[i]) <= 1e3 * noise[i]);
    }
}
