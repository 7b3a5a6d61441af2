package org.termwise.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.termwise.analysis.numeric.Budget;
import org.termwise.model.Input;
import org.termwise.model.Problem;

/**
 * The indices (p/R0) ∂R0/∂p, as central differences of ln R0 in ln p. Whatever is defined by p follows it: other
 * parameters, the initial values and the disease-free state.
 */
final class Sensitivity {
    /** Shorter ones for a sharp bend, and then longer ones for rounding error. */
    private static final double[] STEPS = {1e-4, 1e-5, 1e-6, 1e-7, 1e-3, 1e-2};

    /** The slopes to the left and right agree this well, so their mean is good to about its square. */
    private static final double AGREEMENT = 5e-4;

    private static final double ROUNDING = 2e-13;
    /** Beyond the tenth decimal there is only rounding error. */
    private static final double RESOLUTION = 1e10;

    /** Compiling a changed problem costs about this many operations for each instruction. */
    private static final long COMPILING = 1000;

    private Sensitivity() {}

    static Map<String, Double> of(Problem problem, double value, ToDoubleFunction<Problem> r0, Budget budget) {
        Map<String, Double> indices = new LinkedHashMap<>();
        for (String name : problem.parameters().keySet()) {
            DoubleUnaryOperator change = step -> {
                budget.spend(COMPILING
                        * (problem.rates().size() + problem.parameters().size()));
                Problem changed = problem.with(Input.parameter(name), problem.parameter(name) * StrictMath.exp(step));
                return StrictMath.log(r0.applyAsDouble(changed) / value);
            };
            Answer<Double> index = Answer.attempt(
                    () -> Answer.found(value == 0 ? Double.NaN : problem.parameter(name) == 0 ? 0 : slope(change)));
            indices.put(name, index.value().orElse(Double.NaN));
        }
        return Collections.unmodifiableMap(indices);
    }

    /** NaN at a corner, such as where two strains tie. */
    private static double slope(DoubleUnaryOperator change) {
        boolean moves = false;
        for (double step : STEPS) {
            double up = change.applyAsDouble(step);
            double down = -change.applyAsDouble(-step);
            // Where fast flows dwarf a slow one, a short step is lost in their rounding error.
            boolean lost = moves && up == 0 && down == 0;
            moves |= up * down > ROUNDING * ROUNDING;
            if (!lost && Math.abs(up - down) <= AGREEMENT * Math.abs(up) + ROUNDING) {
                return Math.rint((up + down) / (2 * step) * RESOLUTION) / RESOLUTION + 0.0;
            }
        }
        return Double.NaN;
    }
}
