package org.termwise.audit;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;
import org.termwise.study.PrintedNumber;

/**
 * Least squares on printed numbers by Levenberg-Marquardt (Moré 1978), in two stages. Relative residuals bring a distant
 * start near, and residuals in units of the last printed digit then give the answer. The coordinate of a positive input
 * is the logarithm of its ratio to the stated value, which keeps it positive.
 */
final class Fit {
    /** No coordinate goes further: a factor of a million in a positive input. */
    private static final double REACH = 14;

    /** A weak pull toward a stage's start, so that what the numbers leave free stays where it was. */
    private static final double PULL = 1e-3;

    /** The residual of a number that has no value at a trial point. */
    private static final double REFUSED = 1e100;

    private static final double FORWARD_STEP = 1e-6;
    private static final double CENTRAL_STEP = 1e-4;

    /** A change below this share of a value is rounding, not an effect. */
    private static final double NOISE = 1e-13;

    private final UnaryOperator<double[]> model;
    private final double[] printed;
    private final double[] units;
    private final double[] stated;
    private int evaluationsLeft;
    private boolean settled;

    /** The best coordinates so far, and the model's numbers there. */
    private double[] best;

    private double[] bestNumbers;

    /** The model gives a number for each printed one from the values of the inputs; NaN where it has none. */
    Fit(UnaryOperator<double[]> model, List<PrintedNumber> numbers, double[] stated, int mostEvaluations) {
        this.model = model;
        this.stated = stated;
        printed = numbers.stream().mapToDouble(PrintedNumber::value).toArray();
        // Digits beyond a double's own would outweigh everything else with noise.
        units = numbers.stream()
                .mapToDouble(number -> Math.max(number.decimal().ulp().doubleValue(), NOISE * Math.abs(number.value())))
                .toArray();
        evaluationsLeft = mostEvaluations;
        best = new double[stated.length];
        bestNumbers = model.apply(stated);
    }

    /** The inputs that fit best. */
    double[] solve() {
        double[] sizes = new double[printed.length];
        Arrays.setAll(sizes, i -> Math.max(Math.abs(printed[i]), 100 * units[i]));
        new Stage(sizes, evaluationsLeft / 2).run(1e-3);
        settled = new Stage(units, evaluationsLeft).run(1e-6);
        return inputs(best);
    }

    /** Whether the search ended by itself, and not at the limit of work. */
    boolean settled() {
        return settled;
    }

    /** For each input at the solution; NaN for one that the numbers leave free. */
    double[] standardErrors() {
        double[][] slopes = new double[best.length][];
        for (int j = 0; j < best.length; j++) {
            double[] above = numbersAside(best, j, CENTRAL_STEP);
            double[] below = numbersAside(best, j, -CENTRAL_STEP);
            slopes[j] = isFinite(above) && isFinite(below)
                    ? slopes(below, above, 2 * CENTRAL_STEP, units)
                    : slopes(best, bestNumbers, j, units);
        }
        double[] residuals = new double[printed.length];
        Arrays.setAll(residuals, i -> (bestNumbers[i] - printed[i]) / units[i]);
        double[] errors = StandardErrors.of(slopes, residuals);
        double[] inputs = inputs(best);
        Arrays.setAll(errors, j -> errors[j] * (stated[j] > 0 ? inputs[j] : scale(j)));
        return errors;
    }

    private double[] inputs(double[] point) {
        double[] inputs = new double[point.length];
        Arrays.setAll(inputs, j -> stated[j] > 0 ? stated[j] * StrictMath.exp(point[j]) : stated[j] + scale(j) * point[j]);
        return inputs;
    }

    private double scale(int input) {
        return stated[input] == 0 ? 1 : Math.abs(stated[input]);
    }

    private double[] numbers(double[] point) {
        evaluationsLeft--;
        return model.apply(inputs(point));
    }

    private double[] numbersAside(double[] point, int input, double step) {
        double[] moved = point.clone();
        moved[input] += step;
        return numbers(moved);
    }

    /** By a step forward; or back, at an edge such as an order of 1. */
    private double[] slopes(double[] point, double[] numbers, int input, double[] scales) {
        double[] ahead = numbersAside(point, input, FORWARD_STEP);
        return isFinite(ahead)
                ? slopes(numbers, ahead, FORWARD_STEP, scales)
                : slopes(numbersAside(point, input, -FORWARD_STEP), numbers, FORWARD_STEP, scales);
    }

    private static double[] slopes(double[] from, double[] to, double step, double[] scales) {
        double[] slopes = new double[from.length];
        for (int i = 0; i < slopes.length; i++) {
            double change = to[i] - from[i];
            slopes[i] = Double.isFinite(change) && Math.abs(change) > NOISE * Math.abs(to[i]) ? change / step / scales[i] : 0;
        }
        return slopes;
    }

    private static boolean isFinite(double[] numbers) {
        return Arrays.stream(numbers).allMatch(Double::isFinite);
    }

    /** One minimisation from the best point so far: a residual for each number, then one for each input's pull. */
    private final class Stage implements ValueAndJacobianFunction {
        private final double[] scales;
        private final double[] start = best;
        private final int floor;
        private double leastCost = Double.POSITIVE_INFINITY;

        Stage(double[] scales, int evaluations) {
            this.scales = scales;
            floor = evaluationsLeft - evaluations;
        }

        /** Whether it converged. Either way the best point is kept. */
        boolean run(double costTolerance) {
            try {
                new LevenbergMarquardtOptimizer()
                        .withCostRelativeTolerance(costTolerance)
                        .optimize(new LeastSquaresBuilder()
                                .model(this)
                                .lazyEvaluation(true)
                                .start(new double[start.length])
                                .target(new double[printed.length + start.length])
                                .checker((iteration, before, now) -> evaluationsLeft <= floor)
                                .maxEvaluations(Math.max(1, evaluationsLeft - floor))
                                .maxIterations(Integer.MAX_VALUE)
                                .build());
                return evaluationsLeft > floor;
            } catch (MathIllegalStateException stopped) {
                return false;
            }
        }

        private double[] point(double[] offset) {
            double[] point = new double[offset.length];
            Arrays.setAll(point, j -> start[j] + offset[j]);
            return point;
        }

        /** The optimiser asks for the slopes at the point that it has just accepted, which is the best. */
        private double[] numbersAt(double[] point) {
            return Arrays.equals(point, best) ? bestNumbers : numbers(point);
        }

        @Override
        public RealVector computeValue(double[] offset) {
            double[] point = point(offset);
            RealVector residuals = new ArrayRealVector(printed.length + point.length, REFUSED);
            if (!Arrays.stream(point).allMatch(coordinate -> Math.abs(coordinate) <= REACH)) {
                return residuals;
            }
            double[] numbers = numbersAt(point);
            for (int i = 0; i < printed.length; i++) {
                double residual = (numbers[i] - printed[i]) / scales[i];
                residuals.setEntry(i, Math.abs(residual) < REFUSED ? residual : REFUSED);
            }
            for (int j = 0; j < point.length; j++) {
                residuals.setEntry(printed.length + j, PULL * offset[j]);
            }
            if (residuals.getNorm() < leastCost) {
                leastCost = residuals.getNorm();
                best = point;
                bestNumbers = numbers;
            }
            return residuals;
        }

        @Override
        public RealMatrix computeJacobian(double[] offset) {
            double[] point = point(offset);
            double[] numbers = numbersAt(point);
            RealMatrix jacobian = new Array2DRowRealMatrix(printed.length + point.length, point.length);
            for (int j = 0; j < point.length; j++) {
                jacobian.setColumn(j, Arrays.copyOf(slopes(point, numbers, j, scales), printed.length + point.length));
                jacobian.setEntry(printed.length + j, j, PULL);
            }
            return jacobian;
        }

        @Override
        public Pair<RealVector, RealMatrix> value(RealVector offset) {
            return new Pair<>(computeValue(offset.toArray()), computeJacobian(offset.toArray()));
        }
    }
}
