package org.termwise.analysis.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.termwise.solver.numeric.Vectors;

/** Newton's method for equilibria, which keeps conserved totals at their values. */
public final class Newton {
    private static final int MOST_STEPS = 50;
    private static final double CONVERGED = 1e-10;
    /** The largest change of a logarithm in one step. */
    private static final double STRIDE = 2;
    /** A state that has changed by this factor is on its way to 0 or infinity. */
    private static final double FARTHEST = 1e12;

    private static final int SWEEPS = 10;

    private final Field field;
    private final List<Elimination.Dependency> laws;
    private final double[] anchor;

    /** Each law is a weighted total of the states that never changes; it keeps the value that it has at the anchor. */
    public Newton(Field field, List<Elimination.Dependency> laws, double[] anchor) {
        this.field = field;
        this.laws = laws;
        this.anchor = anchor;
    }

    public Newton(Field field) {
        this(field, List.of(), new double[0]);
    }

    /** The equilibrium that the method reaches, with exact zeros for the states that vanish. */
    public Optional<double[]> from(double[] start) {
        double[] y = start.clone();
        for (int count = 1; count <= MOST_STEPS; count++) {
            double[] step = solve(field.jacobian(y), field.rates(y), y);
            for (int i = 0; i < y.length; i++) {
                y[i] += step[i];
            }
            double negligible = CONVERGED * Math.max(Vectors.largest(y), Vectors.largest(start));
            if (!Double.isFinite(negligible)) {
                break;
            }
            if (Vectors.largest(step) <= negligible || count == MOST_STEPS) {
                double[] cleaned = y.clone();
                for (int i = 0; i < y.length; i++) {
                    cleaned[i] = Math.abs(y[i]) <= negligible ? 0 : y[i];
                }
                if (field.isAtRest(cleaned)) {
                    return Optional.of(cleaned);
                } else if (field.isAtRest(y)) {
                    return Optional.of(y);
                } else if (Vectors.largest(step) == 0) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    /**
     * An equilibrium at which the states that start positive still are. It solves fᵢ/yᵢ = 0 for ln yᵢ, since the plain
     * method is drawn to the equilibria on the boundary, such as the disease-free one.
     */
    public Optional<double[]> positiveFrom(double[] start) {
        double[] y = start.clone();
        for (int count = 0; count < MOST_STEPS; count++) {
            double[] rates = field.rates(y);
            double[][] jacobian = field.jacobian(y);
            for (int i = 0; i < y.length; i++) {
                if (y[i] == 0) {
                    Arrays.fill(jacobian[i], 0);
                    jacobian[i][i] = 1;
                } else {
                    jacobian[i][i] = Matrices.difference(jacobian[i][i], rates[i] / y[i]);
                }
            }
            double[] step = solve(jacobian, rates, y);
            double longest = 0;
            for (int i = 0; i < y.length; i++) {
                double share = y[i] == 0 ? 0 : step[i] / y[i];
                longest = Math.max(longest, Math.abs(share));
                y[i] *= StrictMath.exp(Math.max(-STRIDE, Math.min(STRIDE, share)));
            }
            if (!(longest > 1e-4)) {
                return from(y);
            } else if (isLost(y, start)) {
                break;
            }
        }
        return Optional.empty();
    }

    private static boolean isLost(double[] y, double[] start) {
        for (int i = 0; i < y.length; i++) {
            if (y[i] < start[i] / FARTHEST || y[i] > start[i] * FARTHEST) {
                return true;
            }
        }
        return false;
    }

    /**
     * A better start for {@link #positiveFrom}: each state moves halfway, in its logarithm, to where its own equation
     * would balance. That sets the proportions along a chain such as exposed, infectious and virus.
     */
    public double[] relaxed(double[] start) {
        double[] y = start.clone();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            double[] rates = field.rates(y);
            double[][] jacobian = field.jacobian(y);
            for (int i = 0; i < y.length; i++) {
                double ratio = 1 - rates[i] / (jacobian[i][i] * y[i]);
                if (y[i] > 0 && jacobian[i][i] < 0 && ratio > 0) {
                    y[i] *= Math.sqrt(ratio);
                }
            }
        }
        return y;
    }

    /** Where equilibria are not isolated, the step keeps whatever the linearised equations conserve. */
    private double[] solve(double[][] jacobian, double[] rates, double[] y) {
        field.budget().spendOnMatrix(y.length, 3);
        double[] right = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            right[i] = -rates[i];
        }
        for (Elimination.Dependency law : laws) {
            jacobian[law.row()] = law.weights();
            right[law.row()] = Matrices.difference(Matrices.dot(law.weights(), anchor), Matrices.dot(law.weights(), y));
        }
        Elimination system = new Elimination(jacobian);
        List<Elimination.Dependency> dependencies = system.dependencies();
        for (Elimination.Dependency conserved : dependencies) {
            jacobian[conserved.row()] = conserved.weights();
            right[conserved.row()] = 0;
        }
        return (dependencies.isEmpty() ? system : new Elimination(jacobian)).solve(right);
    }
}
