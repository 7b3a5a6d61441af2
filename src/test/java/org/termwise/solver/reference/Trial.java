package org.termwise.solver.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.termwise.expr.Exprs;
import org.termwise.expr.Trees;
import org.termwise.model.Problem;
import org.termwise.model.Problems;

/** The reference of a problem on a table of ten intervals. */
record Trial(Problem problem, double[] rows, Reference reference) {
    /** The equations are separated by semicolons, and the initial values by spaces. */
    static Problems model(String equations, String initial) {
        return Problems.of(equations.split(";")).initial(numbers(initial));
    }

    static double[] numbers(String text) {
        return Stream.of(text.split(" +")).mapToDouble(Double::parseDouble).toArray();
    }

    static Trial of(Problems model, double end) {
        Problem problem = model.build();
        double[] rows = new double[11];
        Arrays.setAll(rows, k -> k == 10 ? end : problem.start() + (end - problem.start()) * k / 10);
        return new Trial(problem, rows, References.compute(problem, rows, end));
    }

    double[] at(double t) {
        return reference.solution().at(t);
    }

    String onlyWarning() {
        assertThat(reference.warnings()).hasSize(1);
        return reference.warnings().get(0);
    }

    /** There is no warning, and at the end the reference meets its target, with bounds that are true and of use. */
    void assertEndsAt(double... truth) {
        assertThat(reference.warnings()).isEmpty();
        assertBoundsCover(truth);
        for (int i = 0; i < truth.length; i++) {
            int state = i;
            double scale = Arrays.stream(rows).map(t -> Math.abs(at(t)[state])).reduce(0, Math::max);
            assertThat(at(rows[10])[i]).isCloseTo(truth[i], within(reference.target() * scale));
            assertThat(reference.errorBounds().apply(rows[10])[i]).isLessThanOrEqualTo(50 * reference.target() * scale);
        }
    }

    void assertBoundsCover(double... truth) {
        double[] bounds = reference.errorBounds().apply(rows[10]);
        for (int i = 0; i < truth.length; i++) {
            assertThat(at(rows[10])[i]).as(problem.states().get(i)).isCloseTo(truth[i], within(bounds[i]));
        }
    }

    /** The values at the end of formulas in t, separated by semicolons. */
    double[] atEnd(String formulas) {
        return Stream.of(formulas.split(";"))
                .mapToDouble(formula -> Exprs.evaluate(Trees.parse(formula, Set.of()), problem::parameter, rows[10]))
                .toArray();
    }
}
