package org.termwise.solver.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.termwise.model.Problem;
import org.termwise.model.Problems;
import org.termwise.solver.Solution;

/** The exactly solvable problems on which every integrator is tested. */
enum Solvable {
    DECAY(Problems.of("y: -y").initial(1).exact("y: exp(-t)"), 2),
    LOGISTIC(Problems.of("y: y*(1 - y)").initial(0.1).exact("y: 1/(1 + 9*exp(-t))"), 4),
    ROTATION(Problems.of("x: -y", "y: x").initial(1, 0).exact("x: cos(t)", "y: sin(t)"), 4),
    FORCED(Problems.of("y: y*cos(t)").initial(1).exact("y: exp(sin(t))"), 4),
    LATE_START(Problems.of("y: -y^2/t").start(1).initial(1).exact("y: 1/(1 + log(t))"), 3),
    ROOT(Problems.of("y: sqrt(y)/2", "z: y").initial(1, 0).exact("y: (1 + t/4)^2", "z: 4*((1 + t/4)^3 - 1)/3"), 4),
    VANISHING_COEFFICIENTS(Problems.of("y: 5*t^4*y").initial(1).exact("y: exp(t^5)"), 1);

    @SuppressWarnings("ImmutableEnumChecker") // A problem never changes.
    final Problem problem;

    final double end;

    Solvable(Problems problem, double end) {
        this.problem = problem.build();
        this.end = end;
    }

    /** The largest error of some values that stand for the states at a time. */
    double error(double t, double[] values) {
        double[] exact = problem.tape(List.copyOf(problem.model().exact().values()))
                .evaluator()
                .evaluate(t, values);
        Arrays.setAll(exact, i -> exact[i] - values[i]);
        return Vectors.largest(exact);
    }

    /** The largest error at 37 times, most of which lie between steps. */
    double error(Solution solution) {
        return IntStream.rangeClosed(0, 37)
                .mapToDouble(k -> problem.start() + (end - problem.start()) * k / 37)
                .map(t -> error(t, solution.at(t)))
                .reduce(0, Math::max);
    }
}
