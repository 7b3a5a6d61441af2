package org.termwise.solver.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.termwise.series.Arithmetic;
import org.termwise.series.PowerSeries;

/**
 * What a series method finds about one point.
 *
 * @param steps for each k, component k or iterate k of every state
 * @param negativeSwitches the slots of the switches that follow their branch for a negative condition
 */
record LocalSeries(List<List<PowerSeries>> steps, boolean iterates, BitSet negativeSwitches) {

    int order() {
        return steps.size() - 1;
    }

    /** Iterate k, or the sum of the components 0 to k. */
    List<PowerSeries> partialSum(int k) {
        if (iterates) {
            return steps.get(k);
        }
        List<PowerSeries> sums = new ArrayList<>();
        for (int state = 0; state < steps.get(0).size(); state++) {
            List<PowerSeries> components = new ArrayList<>();
            for (int j = 0; j <= k; j++) {
                components.add(steps.get(j).get(state));
            }
            sums.add(Arithmetic.sum(components));
        }
        return sums;
    }

    /** What step k adds to each state at τ. */
    double[] correction(int k, double tau) {
        double[] values = new double[steps.get(k).size()];
        for (int state = 0; state < values.length; state++) {
            double before = iterates && k > 0 ? steps.get(k - 1).get(state).at(tau) : 0;
            values[state] = steps.get(k).get(state).at(tau) - before;
        }
        return values;
    }

    /** The power up to which every step is complete; infinite if nothing was dropped. */
    double horizon() {
        double horizon = Double.POSITIVE_INFINITY;
        for (List<PowerSeries> step : steps) {
            for (PowerSeries series : step) {
                horizon = Math.min(horizon, series.horizon());
            }
        }
        return horizon;
    }

    LocalSeries upTo(double degree) {
        return new LocalSeries(
                steps.stream()
                        .map(step ->
                                step.stream().map(series -> series.upTo(degree)).toList())
                        .toList(),
                iterates,
                negativeSwitches);
    }
}
