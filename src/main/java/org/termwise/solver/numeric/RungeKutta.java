package org.termwise.solver.numeric;

import java.util.Arrays;

/** One step of an explicit Runge-Kutta method. */
final class RungeKutta {
    private final Tableau tableau;
    private final Rates rates;
    private final double[] first;
    private final double[] stage;
    private final double[][] slopes;

    RungeKutta(Tableau tableau, Rates rates) {
        this.tableau = tableau;
        this.rates = rates;
        first = new double[rates.dimension()];
        stage = new double[rates.dimension()];
        slopes = new double[tableau.stages()][rates.dimension()];
    }

    /** The change of the states in one step from a node to a time. */
    double[] increment(Node from, double to) {
        double h = to - from.t();
        double[] y = from.y();
        rates.evaluate(from.t(), y, first);
        for (int s = 1; s < slopes.length; s++) {
            double c = tableau.c()[s - 1];
            combine(c, tableau.a()[s - 1], h, stage);
            for (int i = 0; i < y.length; i++) {
                stage[i] += y[i];
            }
            rates.evaluate(c == 1 ? to : from.t() + c * h, stage, slopes[s]);
            for (int i = 0; i < y.length; i++) {
                slopes[s][i] -= first[i];
            }
        }
        double[] increment = new double[y.length];
        combine(1, tableau.b(), h, increment);
        return increment;
    }

    /** The last step's slopes, each less the first. In that form the rounding of a tableau causes no steady drift. */
    double[][] slopes() {
        return slopes;
    }

    private void combine(double weightSum, double[] weights, double h, double[] result) {
        rates.work().add((long) weights.length * result.length / 4);
        Arrays.fill(result, 0);
        for (int s = 1; s < weights.length; s++) {
            double weight = weights[s];
            double[] slope = slopes[s];
            for (int i = 0; weight != 0 && i < result.length; i++) {
                result[i] += weight * slope[i];
            }
        }
        for (int i = 0; i < result.length; i++) {
            result[i] = h * (weightSum * first[i] + result[i]);
        }
    }
}
