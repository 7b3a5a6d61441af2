package org.termwise.audit.fit;

import java.util.Arrays;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;

/**
 * One run of Levenberg-Marquardt (Moré 1978) in the relative changes of the inputs. There is a residual for each printed
 * number, then one that pulls each input toward the start, so that what the numbers barely see stays where it was.
 */
final class Descent implements ValueAndJacobianFunction {
    /** The residual of a number that has no value at a trial point. */
    private static final double REFUSED = 1e100;

    /**
     * Below this change a positive input nears zero along a hyperbola. Above it the change is linear: in logarithms, a
     * sum of rates that the numbers fix would be a curved valley, which takes several times the work.
     */
    private static final double BEND = -0.5;

    /** No change is larger, so no trial is far stiffer than the model at the start. */
    private static final double REACH = 100;

    private final Response.Point start;
    private final double[] printed;
    private final double[] scales;
    private final double pull;
    private Response.Point best;
    private double leastCost = Double.POSITIVE_INFINITY;

    /** Each residual is measured in its scale. A change by an input's own size weighs as a residual of {@code pull}. */
    Descent(Response.Point start, double[] printed, double[] scales, double pull) {
        this.start = start;
        this.printed = printed;
        this.scales = scales;
        this.pull = pull;
        best = start;
    }

    Response.Point best() {
        return best;
    }

    /** Whether a step lowered the cost by less than its share {@code tolerance}, before the trials ran out. */
    boolean run(int trials, double tolerance) {
        double[] none = new double[start.inputs().length];
        try {
            new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(tolerance)
                    // The default bound is in the units of the residuals, and would pass for convergence here.
                    .withInitialStepBoundFactor(computeJacobian(none).getFrobeniusNorm())
                    .optimize(new LeastSquaresBuilder()
                            .model(this)
                            .lazyEvaluation(true)
                            .start(none)
                            .target(new double[printed.length + none.length])
                            .maxEvaluations(trials)
                            .maxIterations(trials)
                            .build());
            return true;
        } catch (MathIllegalStateException outOfTrials) {
            return false;
        }
    }

    private boolean isBent(int input, double change) {
        return start.staysPositive(input) && change < BEND;
    }

    private double moved(int input, double change) {
        double from = start.inputs()[input];
        return isBent(input, change) ? from * BEND * BEND / -change : from + start.size(input) * change;
    }

    /** An input stops at its ceiling while the others move on: to refuse the whole step would end the search there. */
    private Response.Point point(double[] changes) {
        double[] inputs = new double[changes.length];
        Arrays.setAll(inputs, j -> Math.min(moved(j, changes[j]), start.ceiling(j)));
        return best.moveTo(inputs);
    }

    @Override
    public RealVector computeValue(double[] changes) {
        RealVector residuals = new ArrayRealVector(printed.length + changes.length, REFUSED);
        if (!Arrays.stream(changes).allMatch(change -> Math.abs(change) <= REACH)) {
            return residuals;
        }
        Response.Point point = point(changes);
        for (int i = 0; i < printed.length; i++) {
            double residual = (point.numbers()[i] - printed[i]) / scales[i];
            residuals.setEntry(i, Math.abs(residual) < REFUSED ? residual : REFUSED);
        }
        for (int j = 0; j < changes.length; j++) {
            residuals.setEntry(printed.length + j, pull * changes[j]);
        }
        if (residuals.getNorm() < leastCost) {
            leastCost = residuals.getNorm();
            best = point;
        }
        return residuals;
    }

    @Override
    public RealMatrix computeJacobian(double[] changes) {
        double[][] slopes = point(changes).slopes();
        double[][] jacobian = new double[printed.length + changes.length][changes.length];
        for (int j = 0; j < changes.length; j++) {
            double rate = start.size(j) * (isBent(j, changes[j]) ? BEND * BEND / (changes[j] * changes[j]) : 1);
            for (int i = 0; i < printed.length && moved(j, changes[j]) <= start.ceiling(j); i++) {
                jacobian[i][j] = slopes[j][i] * rate / scales[i];
            }
            jacobian[printed.length + j][j] = pull;
        }
        return new Array2DRowRealMatrix(jacobian, false);
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector changes) {
        return new Pair<>(computeValue(changes.toArray()), computeJacobian(changes.toArray()));
    }
}
