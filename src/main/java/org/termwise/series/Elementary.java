package org.termwise.series;

import static org.termwise.series.PowerSeries.SAME_POWER;

import java.util.Arrays;
import org.termwise.expr.tape.Op;

/**
 * Elementary functions of a series in real powers. With θ = τ d/dτ, which multiplies τ^p by p, the usual recurrences
 * of Taylor arithmetic hold for any powers: w = exp a, for one, has θw = w θa.
 */
final class Elementary {
    private static final PowerSeries ONE = PowerSeries.constant(1);

    private final Arithmetic arithmetic;

    Elementary(Arithmetic arithmetic) {
        this.arithmetic = arithmetic;
    }

    /** A function, and the one whose recurrence is coupled to it. */
    record Pair(PowerSeries first, PowerSeries second) {}

    /** (c τ^v (1 + u))^r = c^r τ^(vr) (1 + u)^r, where w = (1 + u)^r has (1 + u) θw = r w θu. */
    PowerSeries power(PowerSeries a, double exponent) {
        if (a.size() == 0) {
            if (exponent < 0) {
                throw NoSeries.singular("divides by zero");
            }
            return new PowerSeries(a.powers, a.coefficients, a.horizon * exponent);
        }
        double lead = a.leading();
        if (lead < 0 && exponent != Math.rint(exponent)) {
            throw NoSeries.singular("takes a root of a negative number");
        }
        double shift = a.valuation() * exponent;
        double first = exponent == -1 ? 1 / lead : Op.POWER.apply(lead, 0, 0, exponent);
        Recurrence recurrence = new Recurrence((exponent + 1) / lead, -1 / lead, 0);
        Pair unshifted = solve(a, a.valuation(), arithmetic.degree() - shift, recurrence, first, 0);
        return arithmetic.scale(1, shift, unshifted.first());
    }

    PowerSeries exp(PowerSeries a) {
        double first = StrictMath.exp(valueAtZero(a));
        return tidy(solve(a, 0, arithmetic.degree(), new Recurrence(1, 0, 0), first, 0)
                .first());
    }

    PowerSeries log(PowerSeries a) {
        if (valueAtZero(a) <= 0) {
            throw NoSeries.singular("takes the logarithm of " + (a.leading() < 0 ? "a negative number" : "zero"));
        }
        return withSlope(a, StrictMath.log(valueAtZero(a)), power(a, -1));
    }

    PowerSeries atan(PowerSeries a) {
        double first = StrictMath.atan(valueAtZero(a));
        return withSlope(a, first, power(arithmetic.add(ONE, arithmetic.multiply(a, a)), -1));
    }

    /** The sine and the cosine, circular or hyperbolic. */
    Pair sineAndCosine(PowerSeries a, boolean hyperbolic) {
        double x = valueAtZero(a);
        Pair pair = solve(
                a,
                0,
                arithmetic.degree(),
                new Recurrence(1, 0, hyperbolic ? 1 : -1),
                hyperbolic ? StrictMath.sinh(x) : StrictMath.sin(x),
                hyperbolic ? StrictMath.cosh(x) : StrictMath.cos(x));
        return new Pair(tidy(pair.first()), tidy(pair.second()));
    }

    /**
     * The tangent and its derivative. With T = tan x, tan(x + u) = T + sec²x sin u/(cos u − T sin u), and likewise for
     * tanh, where this form cannot overflow.
     */
    Pair tangentAndSlope(PowerSeries a, boolean hyperbolic) {
        double x = valueAtZero(a);
        double tangent = hyperbolic ? StrictMath.tanh(x) : StrictMath.tan(x);
        double slope = StrictMath.pow(hyperbolic ? StrictMath.cosh(x) : StrictMath.cos(x), -2);
        Pair rest = sineAndCosine(arithmetic.subtract(a, PowerSeries.constant(x)), hyperbolic);
        PowerSeries inverse =
                power(arithmetic.addMultiple(rest.second(), hyperbolic ? tangent : -tangent, rest.first()), -1);
        return new Pair(
                arithmetic.addMultiple(
                        PowerSeries.constant(tangent), slope, arithmetic.multiply(rest.first(), inverse)),
                arithmetic.scale(slope, 0, arithmetic.multiply(inverse, inverse)));
    }

    private static double valueAtZero(PowerSeries a) {
        if (a.valuation() < 0) {
            throw NoSeries.singular("applies a function to an infinite value");
        }
        return a.coefficient(0);
    }

    private PowerSeries tidy(PowerSeries a) {
        return arithmetic.scale(1, 0, a);
    }

    /** The w with w(0) = first and θw = slope · θa. */
    private PowerSeries withSlope(PowerSeries a, double first, PowerSeries slope) {
        PowerSeries change = theta(arithmetic.multiply(theta(a, false), slope), true);
        return arithmetic.add(PowerSeries.constant(first), change);
    }

    private PowerSeries theta(PowerSeries a, boolean inverse) {
        double[] coefficients = a.coefficients.clone();
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] *= inverse ? 1 / a.powers[i] : a.powers[i];
        }
        return tidy(new PowerSeries(a.powers, coefficients, a.horizon));
    }

    /**
     * w_p = Σ (slope · q/p + offset) a_q z_(p−q) over the powers q > 0 of a. Without coupling z is w itself; with it,
     * z follows from w by the same sum times the coupling.
     */
    private record Recurrence(double slope, double offset, double coupling) {}

    /**
     * Runs a recurrence on a/τ^base up to a degree. The powers of w are the sums of those of a; each power of a keeps a
     * cursor on the power of w that it is next added to, so the sums come in ascending order with their summands.
     */
    private Pair solve(PowerSeries a, double base, double degree, Recurrence rule, double w0, double z0) {
        int from = PowerSeries.firstAtOrAbove(a.powers, a.size(), base + 2 * SAME_POWER);
        double horizon = from == a.size() ? a.horizon - base : Math.min(degree, a.horizon - base);
        int[] cursors = new int[a.size()];
        double[] powers = {0};
        double[] w = {w0};
        double[] z = {rule.coupling() == 0 ? w0 : z0};
        int size = 1;
        while (from < a.size()) {
            double next = Double.POSITIVE_INFINITY;
            for (int j = from; j < a.size() && a.powers[j] - base < next; j++) {
                double candidate = a.powers[j] - base + powers[cursors[j]];
                next = candidate < next ? candidate : next;
            }
            if (next > horizon + SAME_POWER) {
                break;
            }
            if (size == powers.length) {
                powers = Arrays.copyOf(powers, 4 * size);
                w = Arrays.copyOf(w, 4 * size);
                z = Arrays.copyOf(z, 4 * size);
            }
            double magnitude = 0;
            int j = from;
            for (; j < a.size() && a.powers[j] - base <= next + SAME_POWER; j++) {
                double q = a.powers[j] - base;
                if (q + powers[cursors[j]] <= next + SAME_POWER) {
                    double weight = (rule.slope() * (q / next) + rule.offset()) * a.coefficients[j];
                    magnitude += Math.abs(weight * z[cursors[j]]);
                    w[size] += weight * z[cursors[j]];
                    z[size] += weight * w[cursors[j]++];
                }
            }
            w[size] = Accumulator.significant(w[size], magnitude);
            z[size] = rule.coupling() == 0 ? w[size] : rule.coupling() * z[size];
            powers[size++] = PowerSeries.tidy(next);
            Work.checkLength(size);
            arithmetic.work().spend(2L * (j - from));
        }
        powers = Arrays.copyOf(powers, size);
        return new Pair(
                new PowerSeries(powers, Arrays.copyOf(w, size), horizon),
                new PowerSeries(powers, Arrays.copyOf(z, size), horizon));
    }
}
