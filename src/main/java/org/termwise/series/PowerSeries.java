package org.termwise.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.termwise.expr.GammaFunction;

/** A finite sum of real powers of τ, in ascending order, which knows whether higher powers were dropped from it. */
public final class PowerSeries {
    /** Powers that lie this near each other are one power. */
    public static final double SAME_POWER = 1e-9;

    public static final PowerSeries ZERO = new PowerSeries(List.of());
    static final double EXACT = Double.POSITIVE_INFINITY;

    final double[] powers;
    final double[] coefficients;

    /** Every power up to this one is right, and those above it are unknown. */
    final double horizon;

    /** The terms must ascend. */
    public PowerSeries(List<Term> terms) {
        this(new double[terms.size()], new double[terms.size()], EXACT);
        for (int i = 0; i < powers.length; i++) {
            powers[i] = terms.get(i).power();
            coefficients[i] = terms.get(i).coefficient();
        }
    }

    PowerSeries(double[] powers, double[] coefficients, double horizon) {
        this.powers = powers;
        this.coefficients = coefficients;
        this.horizon = horizon;
    }

    public record Term(double power, double coefficient) {}

    public static PowerSeries constant(double value) {
        return monomial(0, value);
    }

    public static PowerSeries monomial(double power, double coefficient) {
        return coefficient == 0 ? ZERO : new PowerSeries(new double[] {tidy(power)}, new double[] {coefficient}, EXACT);
    }

    /** Takes the rounding error out of a sum of decimal powers, so that 0.1 + 0.2 is 0.3. */
    static double tidy(double power) {
        double decimal = Math.rint(power * 1e9) / 1e9;
        return Math.abs(power - decimal) < 1e-13 ? decimal + 0.0 : power;
    }

    public List<Term> terms() {
        return IntStream.range(0, size())
                .mapToObj(i -> new Term(powers[i], coefficients[i]))
                .toList();
    }

    public int size() {
        return powers.length;
    }

    /** The coefficient of a power; 0 if the series has none. */
    public double coefficient(double power) {
        int index = firstAtOrAbove(powers, size(), power);
        return index < size() && powers[index] <= power + SAME_POWER ? coefficients[index] : 0;
    }

    static int firstAtOrAbove(double[] powers, int size, double power) {
        int found = Arrays.binarySearch(powers, 0, size, power - SAME_POWER);
        return found < 0 ? -found - 1 : found;
    }

    /** The value by Horner's rule. Even gaps between the powers cost one real power in all. */
    public double at(double tau) {
        double value = 0;
        double gap = 1;
        double factor = tau;
        for (int i = size() - 1; i > 0; i--) {
            double next = powers[i] - powers[i - 1];
            if (Math.abs(next - gap) > 4e-16 * powers[i]) {
                gap = next;
                factor = StrictMath.pow(tau, gap);
            }
            value = (value + coefficients[i]) * factor;
        }
        if (size() == 0) {
            return 0;
        }
        return (value + coefficients[0]) * (powers[0] == 0 ? 1 : StrictMath.pow(tau, powers[0]));
    }

    /** The Caputo derivative: D^α τ^p = Γ(p+1)/Γ(p−α+1) τ^(p−α), and 0 for a constant. */
    public PowerSeries derivative(double order) {
        return new PowerSeries(terms().stream()
                .filter(term -> term.power() > 0)
                .map(term -> new Term(
                        tidy(term.power() - order), term.coefficient() / integralFactor(term.power() - order, order)))
                .toList());
    }

    /** Γ(p+1)/Γ(p+α+1), the coefficient of the integral of order α of τ^p. */
    public static double integralFactor(double power, double order) {
        return order == 1 ? 1 / (power + 1) : GammaFunction.ratio(power + 1, power + order + 1);
    }

    /** Whether every power is a whole multiple of the unit. */
    public boolean isInPowersOf(double unit) {
        for (double power : powers) {
            if (Math.abs(power - unit * Math.rint(power / unit)) > SAME_POWER) {
                return false;
            }
        }
        return true;
    }

    /** Without the powers above a degree. */
    public PowerSeries upTo(double degree) {
        int kept = firstAtOrAbove(powers, size(), degree + 2 * SAME_POWER);
        return kept == size()
                ? this
                : new PowerSeries(Arrays.copyOf(powers, kept), Arrays.copyOf(coefficients, kept), degree);
    }

    /** The same terms, taken as the whole of a function. */
    public PowerSeries asExact() {
        return new PowerSeries(powers, coefficients, EXACT);
    }

    /** The power up to which the terms are complete; infinite if none was dropped. */
    public double horizon() {
        return horizon;
    }

    public boolean isTruncated() {
        return horizon != EXACT;
    }

    /** The lowest power that the series may hold. */
    double valuation() {
        return size() == 0 ? horizon : powers[0];
    }

    /** The coefficient that gives the sign just after τ = 0. */
    double leading() {
        return size() == 0 ? 0 : coefficients[0];
    }

    boolean isZero() {
        return size() == 0 && !isTruncated();
    }
}
