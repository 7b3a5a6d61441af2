package org.termwise.series;

import java.util.List;

/** Sums, products and integrals of series, without the powers above a degree. For one thread. */
public final class Arithmetic {
    private final double degree;
    private final Work work;
    private final Accumulator sum;

    public Arithmetic(double degree, Work work) {
        this.degree = degree;
        this.work = work;
        sum = new Accumulator(degree, work);
    }

    /** The sum of series that are already cut off at their degree. */
    public static PowerSeries sum(List<PowerSeries> parts) {
        Accumulator total = new Accumulator(PowerSeries.EXACT, new Work());
        for (PowerSeries part : parts) {
            total.add(1, 0, part);
        }
        return total.take();
    }

    double degree() {
        return degree;
    }

    public Work work() {
        return work;
    }

    public PowerSeries add(PowerSeries a, PowerSeries b) {
        return addMultiple(a, 1, b);
    }

    public PowerSeries subtract(PowerSeries a, PowerSeries b) {
        return addMultiple(a, -1, b);
    }

    /** a + factor · b. */
    PowerSeries addMultiple(PowerSeries a, double factor, PowerSeries b) {
        sum.add(1, 0, a);
        sum.add(factor, 0, b);
        return sum.take();
    }

    /** factor · τ^shift · a. */
    PowerSeries scale(double factor, double shift, PowerSeries a) {
        sum.add(factor, shift, a);
        return sum.take();
    }

    PowerSeries multiply(PowerSeries a, PowerSeries b) {
        sum.addProduct(1, a, b);
        return sum.take();
    }

    /** Σ (slope · j + offset) xⱼ yₖ₋ⱼ for j from {@code first} to {@code last}. */
    PowerSeries convolve(PowerSeries[] x, PowerSeries[] y, int k, int first, int last, double slope, double offset) {
        work.spend(k);
        for (int j = first; j <= last; j++) {
            sum.addProduct(slope * j + offset, x[j], y[k - j]);
        }
        return sum.take();
    }

    /** The integral of order α from τ = 0, which must vanish there. */
    public PowerSeries integral(PowerSeries a, double order) {
        if (a.size() > 0 && a.valuation() + order <= PowerSeries.SAME_POWER) {
            throw NoSeries.singular("grows without bound, too fast to be integrated,");
        }
        double[] coefficients = new double[a.size()];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = a.coefficients[i] * PowerSeries.integralFactor(a.powers[i], order);
        }
        work.spend(order == 1 ? 0 : 32L * a.size());
        return scale(1, order, new PowerSeries(a.powers, coefficients, a.horizon));
    }
}
