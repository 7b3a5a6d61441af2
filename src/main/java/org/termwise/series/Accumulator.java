package org.termwise.series;

import static org.termwise.series.PowerSeries.SAME_POWER;

import java.util.Arrays;

/** A running sum of multiples of series, cut off at a degree. It is emptied by {@link #take} and used again. */
final class Accumulator {
    private static final double ROUNDING = 2 * Math.ulp(1.0);

    private final double degree;
    private final Work work;
    private double[] powers = new double[16];
    private double[] sums = new double[16];
    private double[] magnitudes = new double[16];
    private int[] missing = new int[16];
    private int size;
    private double horizon = PowerSeries.EXACT;

    Accumulator(double degree, Work work) {
        this.degree = degree;
        this.work = work;
    }

    /**
     * A sum, or 0 if it is no more than the rounding error of its parts. Left in, such a remainder would pass for the
     * leading term of a series, and make a conserved total look like a function of time.
     */
    static double significant(double sum, double magnitude) {
        return Math.abs(NoSeries.requireFinite(sum)) <= ROUNDING * magnitude && Double.isFinite(magnitude) ? 0 : sum;
    }

    void addProduct(double factor, PowerSeries a, PowerSeries b) {
        if (factor == 0 || a.isZero() || b.isZero()) {
            return;
        }
        PowerSeries shorter = a.size() <= b.size() ? a : b;
        PowerSeries longer = a.size() <= b.size() ? b : a;
        horizon = Math.min(horizon, shorter.horizon + longer.valuation());
        for (int i = 0; i < shorter.size(); i++) {
            add(factor * shorter.coefficients[i], shorter.powers[i], longer);
        }
    }

    /** Adds factor · τ^shift · series. */
    void add(double factor, double shift, PowerSeries series) {
        horizon = Math.min(horizon, series.horizon + shift);
        int count = series.size();
        if (count > 0 && series.powers[count - 1] + shift > degree + SAME_POWER) {
            horizon = Math.min(horizon, degree);
            count = PowerSeries.firstAtOrAbove(series.powers, count, degree - shift + 2 * SAME_POWER);
        }
        if (missing.length < count) {
            missing = new int[2 * count];
        }
        int absent = 0;
        int first = count == 0 ? size : PowerSeries.firstAtOrAbove(powers, size, series.powers[0] + shift);
        int at = first;
        for (int j = 0; j < count; j++) {
            double power = series.powers[j] + shift;
            while (at < size && powers[at] < power - SAME_POWER) {
                at++;
            }
            if (at < size && powers[at] <= power + SAME_POWER) {
                double term = factor * series.coefficients[j];
                sums[at] += term;
                magnitudes[at++] += Math.abs(term);
            } else {
                missing[absent++] = j;
            }
        }
        work.spend(absent + (absent > 0 ? size : at) - first);
        if (absent > 0) {
            insert(absent, factor, shift, series);
        }
    }

    /** Merges in the terms whose powers are new, from the top down. */
    private void insert(int absent, double factor, double shift, PowerSeries series) {
        int old = size - 1;
        size += absent;
        Work.checkLength(size);
        if (powers.length < size) {
            powers = Arrays.copyOf(powers, 2 * size);
            sums = Arrays.copyOf(sums, 2 * size);
            magnitudes = Arrays.copyOf(magnitudes, 2 * size);
        }
        int to = size - 1;
        for (int m = absent - 1; m >= 0; m--) {
            double power = PowerSeries.tidy(series.powers[missing[m]] + shift);
            for (; old >= 0 && powers[old] > power; old--, to--) {
                powers[to] = powers[old];
                sums[to] = sums[old];
                magnitudes[to] = magnitudes[old];
            }
            powers[to] = power;
            sums[to] = factor * series.coefficients[missing[m]];
            magnitudes[to] = Math.abs(sums[to]);
            to--;
        }
    }

    PowerSeries take() {
        int count = size;
        double known = horizon;
        size = 0;
        horizon = PowerSeries.EXACT;
        int kept = 0;
        for (int i = 0; i < count && powers[i] <= known + SAME_POWER; i++) {
            if (significant(sums[i], magnitudes[i]) != 0) {
                powers[kept] = powers[i];
                sums[kept++] = sums[i];
            }
        }
        work.spend(count + 16L);
        return new PowerSeries(Arrays.copyOf(powers, kept), Arrays.copyOf(sums, kept), known);
    }
}
