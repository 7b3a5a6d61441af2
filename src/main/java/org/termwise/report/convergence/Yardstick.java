package org.termwise.report.convergence;

import java.util.Arrays;
import org.termwise.report.SetReport;

/** Measures an error as {@code validUntil} does: as a share of that state's largest reference value in the table. */
final class Yardstick {
    private final double[] scales;

    Yardstick(SetReport set) {
        scales = new double[set.problem().dimension()];
        Arrays.setAll(scales, set.rows()::largest);
    }

    /** Infinite where the value is missing, and NaN where the reference is. */
    double share(int state, double[] values, double[] reference) {
        if (Double.isNaN(reference[state])) {
            return Double.NaN;
        }
        double error = Math.abs(values[state] - reference[state]);
        return error == 0 ? 0 : Double.isNaN(error) ? Double.POSITIVE_INFINITY : error / scales[state];
    }

    int worstState(double[] values, double[] reference) {
        int worst = 0;
        for (int state = 1; state < scales.length; state++) {
            worst = share(state, values, reference) > share(worst, values, reference) ? state : worst;
        }
        return worst;
    }

    double largestShare(double[] values, double[] reference) {
        return share(worstState(values, reference), values, reference);
    }
}
