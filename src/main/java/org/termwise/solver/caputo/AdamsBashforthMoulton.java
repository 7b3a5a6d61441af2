package org.termwise.solver.caputo;

import java.util.Arrays;
import java.util.Optional;
import org.termwise.expr.Decimals;
import org.termwise.expr.GammaFunction;
import org.termwise.expr.tape.TapeEvaluator;
import org.termwise.model.Problem;
import org.termwise.solver.Options;
import org.termwise.solver.Solution;
import org.termwise.solver.Solver;
import org.termwise.solver.SolverFailure;

/**
 * The fractional Adams-Bashforth-Moulton method with one correction (Diethelm, Ford and Freed 2002), of order
 * min(2, 1 + α). The predictor integrates f as a step function and the corrector as a broken line. Their sums over the
 * past come from a {@link Memory} each, so the work is proportional to the number of steps and not to its square.
 */
public final class AdamsBashforthMoulton implements Solver {
    /** The limit on steps times states. */
    static final int MOST_VALUES = 2_000_000;

    private static final Decays STEP_FUNCTION = new Decays(new double[] {1}, 1);
    private static final Decays BROKEN_LINE = new Decays(new double[] {1}, 2);

    private final double step;

    public AdamsBashforthMoulton(Options options) {
        step = options.step().orElseThrow(() -> new SolverFailure("The method abm needs a step."));
    }

    @Override
    public Solution solve(Problem problem, double end) {
        int size = problem.dimension();
        int steps = steps(end - problem.start(), size);
        double[] values = Arrays.copyOf(problem.initial(), (steps + 1) * size);
        Stepper stepper = new Stepper(problem, step, steps);
        for (int done = 0; done < steps; done++) {
            double[] y = stepper.advance(problem.start() + (done + 1) * step);
            for (double value : y) {
                if (!Double.isFinite(value)) {
                    String sentence = breakdown(problem.start() + done * step, done == 0);
                    return new BrokenLine(problem.start(), step, size, done, values, Optional.of(sentence));
                }
            }
            System.arraycopy(y, 0, values, (done + 1) * size, size);
        }
        return new BrokenLine(problem.start(), step, size, steps, values, Optional.empty());
    }

    private int steps(double span, int states) {
        double steps = Math.max(1, Math.ceil(span / step * (1 - 1e-14)));
        int most = MOST_VALUES / states;
        if (steps > most) {
            throw new SolverFailure("A step of " + Decimals.text(step) + " needs " + Decimals.text(steps)
                    + " steps, past the limit of " + most + " for a model of this size. Use a longer step.");
        }
        return (int) steps;
    }

    private static String breakdown(double time, boolean atStart) {
        return atStart
                ? "The first step gives no finite value. This method needs a right-hand side that is finite at the"
                        + " start and one step on: check the equations there, or use a shorter step."
                : "The values overflow or are undefined after t = " + Decimals.text(time, 6) + ". Unless the"
                        + " reference stops there too, the step is too long for this model: use a shorter one.";
    }

    /** Measures time in steps, so that each rate carries a factor h^α. */
    private static final class Stepper {
        private final TapeEvaluator equations;
        private final double[] orders;
        private final double[] scales;
        private final double[] gammas;
        private final Memory predictor;
        private final Memory corrector;
        private final double[][] past;
        private double[] rates;

        Stepper(Problem problem, double step, int steps) {
            equations = problem.rates().evaluator();
            orders = problem.orders();
            scales = Arrays.stream(orders)
                    .map(order -> StrictMath.pow(step, order))
                    .toArray();
            gammas = Arrays.stream(orders)
                    .map(order -> GammaFunction.at(order + 1))
                    .toArray();
            predictor = new Memory(STEP_FUNCTION, orders, problem.initial(), steps);
            corrector = new Memory(BROKEN_LINE, orders, problem.initial(), steps);
            past = new double[orders.length][1];
            rates = rates(problem.start(), problem.initial());
        }

        double[] advance(double t) {
            double[] y = new double[orders.length];
            predictor.recall(1, past);
            for (int i = 0; i < y.length; i++) {
                y[i] = past[i][0] + rates[i] / gammas[i];
            }
            double[] predicted = rates(t, y);
            corrector.recall(1, past);
            for (int i = 0; i < y.length; i++) {
                y[i] = past[i][0] + (orders[i] * rates[i] + predicted[i]) / ((orders[i] + 1) * gammas[i]);
            }
            remember(rates(t, y));
            return y;
        }

        private void remember(double[] next) {
            double[][] levels = new double[next.length][];
            double[][] lines = new double[next.length][];
            for (int i = 0; i < next.length; i++) {
                levels[i] = new double[] {rates[i]};
                lines[i] = new double[] {(next[i] + rates[i]) / 2, (next[i] - rates[i]) / 2};
            }
            predictor.append(1, levels);
            corrector.append(1, lines);
            rates = next;
        }

        private double[] rates(double t, double[] y) {
            double[] scaled = equations.evaluate(t, y);
            for (int i = 0; i < scaled.length; i++) {
                scaled[i] *= scales[i];
            }
            return scaled;
        }
    }

    private record BrokenLine(double start, double step, int size, int steps, double[] values, Optional<String> failure)
            implements Solution {
        @Override
        public double[] at(double t) {
            double position = (t - start) / step;
            // A time that is a node but for rounding must not need the node after it.
            if (Math.abs(position - Math.rint(position)) <= 1e-13 * position + 2 * Math.ulp(t) / step) {
                position = Math.rint(position);
            }
            double[] y = new double[size];
            if (!(position >= 0 && position <= steps)) {
                Arrays.fill(y, Double.NaN);
                return y;
            }
            int node = (int) position;
            double share = position - node;
            for (int i = 0; i < size; i++) {
                double left = values[node * size + i];
                y[i] = share == 0 ? left : left + share * (values[(node + 1) * size + i] - left);
            }
            return y;
        }
    }
}
