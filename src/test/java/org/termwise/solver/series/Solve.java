package org.termwise.solver.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.termwise.model.Problem;
import org.termwise.model.Problems;
import org.termwise.series.PowerSeries;
import org.termwise.solver.Options;
import org.termwise.solver.Solution;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;

/** Short ways to run a series method in a test. */
final class Solve {
    static final List<Method> METHODS = Arrays.stream(Method.values())
            .filter(method -> method.family().isSeries())
            .toList();

    private Solve() {}

    static Options order(int order) {
        return Options.DEFAULTS.withOrder(order);
    }

    static Solution by(Method method, Options options, Problem problem, double end) {
        return new SolverSpec(method, options).solve(problem, end);
    }

    static Problem scalar(String rate, double initial) {
        return Problems.of("y: " + rate).initial(initial).build();
    }

    /** The series has these powers and coefficients, in pairs, and no others. */
    static void assertTerms(PowerSeries series, double... expected) {
        double[] actual = series.terms().stream()
                .flatMapToDouble(term -> DoubleStream.of(term.power(), term.coefficient()))
                .toArray();
        assertThat(actual).containsExactly(expected, within(1e-13));
    }
}
