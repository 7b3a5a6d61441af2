package org.termwise.solver.series;

import java.util.BitSet;
import java.util.List;
import org.termwise.series.Pade;
import org.termwise.series.PowerSeries;

/**
 * The stretch of time that one series covers.
 *
 * @param approximants the Padé approximant of each sum, which then gives the values; empty if none was asked for
 * @param growing whether the last step is the largest at the end of the stretch
 */
record Stage(
        double start,
        double end,
        List<PowerSeries> sums,
        List<Pade> approximants,
        BitSet negativeSwitches,
        boolean growing) {

    /** NaN stands for a value that overflows. */
    double[] at(double t) {
        double[] values = new double[sums.size()];
        for (int state = 0; state < values.length; state++) {
            double value = approximants.isEmpty()
                    ? sums.get(state).at(t - start)
                    : approximants.get(state).at(t - start);
            values[state] = Double.isFinite(value) && t >= start ? value : Double.NaN;
        }
        return values;
    }
}
