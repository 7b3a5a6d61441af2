package org.termwise.audit;

import java.math.BigDecimal;
import org.termwise.expr.Decimals;

/** Compares a printed number with ours, in decimal and at its printed digits. */
final class Agreement {
    /** A value this near an edge, as a share of its size, is on it but for rounding. */
    private static final double ROUNDING = 1e-14;

    /** An edge counts as sharp only if a printed unit is this many times the error of our value. */
    private static final double SHARP = 100;

    private final BigDecimal printed;
    private final double value;
    private final double unit;
    private final double tolerance;

    /** A number of the printed sign matches from the tie below its size up to, but without, the next printed size. */
    private final BigDecimal tie;

    private final BigDecimal next;

    Agreement(BigDecimal printed, double tolerance) {
        this.printed = printed;
        this.tolerance = tolerance;
        value = printed.doubleValue();
        unit = printed.ulp().doubleValue();
        tie = printed.abs().subtract(BigDecimal.valueOf(5, printed.scale() + 1));
        next = printed.abs().add(printed.ulp());
    }

    /** The verdict beside a value that is known to within {@code error}. */
    Verdict verdict(double ours, double error) {
        if (!Double.isFinite(ours) || !Double.isFinite(error)) {
            return Verdict.UNDECIDED;
        }
        BigDecimal decimal = Decimals.shortest(ours);
        Verdict verdict = verdict(decimal, ours);
        double rounding = ROUNDING * Math.abs(ours);
        if (SHARP * Math.max(error, rounding) < unit && printed.signum() * ours >= 0) {
            if (printed.signum() != 0 && Math.abs(Math.abs(ours) - tie.doubleValue()) <= rounding) {
                return Verdict.MATCHES;
            } else if (Math.abs(Math.abs(ours) - next.doubleValue()) <= rounding) {
                return verdict;
            }
        }
        return error == 0 || holdsThroughout(verdict, decimal, ours, error) ? verdict : Verdict.UNDECIDED;
    }

    /** The verdict only worsens away from the printed number, so that and the two ends decide. */
    private boolean holdsThroughout(Verdict verdict, BigDecimal decimal, double ours, double error) {
        BigDecimal margin = Decimals.shortest(error);
        return verdict(decimal.subtract(margin), ours - error) == verdict
                && verdict(decimal.add(margin), ours + error) == verdict
                && (verdict == Verdict.MATCHES || Math.abs(value - ours) > error);
    }

    private Verdict verdict(BigDecimal decimal, double ours) {
        BigDecimal size = printed.signum() == 0 ? decimal.abs() : printed.signum() > 0 ? decimal : decimal.negate();
        if (size.compareTo(tie) >= 0 && size.compareTo(next) < 0) {
            return Verdict.MATCHES;
        }
        return Math.abs(value - ours) <= tolerance * Math.abs(ours) ? Verdict.CLOSE : Verdict.DIFFERS;
    }

    /** Whether the printed number matches this value or is close to it. */
    boolean agrees(double other) {
        boolean near = Math.abs(value - other) <= 2 * unit + (tolerance + ROUNDING) * Math.abs(other);
        return near && verdict(other, 0).agrees();
    }

    /** The width of the range of values that agree as well as this one. Rounding or cutting off spans 1½ units. */
    double window(double other) {
        return Math.max(1.5 * unit, 2 * Math.abs(value - other));
    }

    /**
     * How likely a wrong number is to agree this well with {@code other} by luck. It is taken to fall anywhere in a
     * range as wide as its distance from ours, or as its own size if that is less.
     */
    double chance(double other, double ours) {
        return Math.min(1, window(other) / Math.min(Math.abs(value - ours), Math.abs(value)));
    }
}
