package org.termwise.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.termwise.expr.Decimals;
import org.termwise.expr.typeset.Digits;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;

/** The span and the ticks of an axis. On a log axis, positions are the logarithms to base ten. */
record Scale(double low, double high, List<Tick> ticks) {
    private static final int INTERVALS = 5;

    record Tick(double position, Formula label) {}

    /** From one round number to another, around the values. */
    static Scale around(double low, double high) {
        return around(low, high, INTERVALS);
    }

    static Scale around(double least, double greatest, int intervals) {
        double low = bounded(least);
        double high = bounded(greatest);
        double size = Math.max(Math.abs(low), Math.abs(high));
        // A change in the last few digits is rounding error, and is drawn flat.
        if (high - low <= 1e-10 * size || size < 1e-290) {
            double margin = size < 1e-290 ? 1 : size / 10;
            return around(low - margin, high + margin, intervals);
        }
        BigDecimal step = roundStep((high - low) / intervals);
        long first = (long) Math.floor(low / step.doubleValue() + 1e-6);
        long last = (long) Math.ceil(high / step.doubleValue() - 1e-6);
        List<Tick> ticks = new ArrayList<>();
        for (long i = first; i <= last; i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i));
            ticks.add(new Tick(value.doubleValue(), label(value, size)));
        }
        return new Scale(ticks.get(0).position(), ticks.get(ticks.size() - 1).position(), ticks);
    }

    /** Exactly from one value to the other, with the round numbers between them. */
    static Scale between(double low, double high) {
        return around(low, high).cut(bounded(low), bounded(high));
    }

    /** Whole powers of ten, around two logarithms. */
    static Scale decadesAround(double low, double high) {
        int first = (int) Math.floor(low + 1e-9);
        int last = Math.max(first + 1, (int) Math.ceil(high - 1e-9));
        int step = (last - first + INTERVALS + 1) / (INTERVALS + 2);
        List<Tick> ticks = IntStream.rangeClosed(first, last)
                .filter(power -> power % step == 0)
                .mapToObj(power -> new Tick(power, Formulas.sup(Formulas.number(10), Formulas.number(power))))
                .toList();
        return new Scale(first, last, ticks);
    }

    static Scale decadesBetween(double low, double high) {
        return decadesAround(low, high).cut(low, high);
    }

    /** For a count, such as the order of a series. */
    Scale wholeTicks() {
        List<Tick> whole = ticks.stream()
                .filter(tick -> tick.position() == Math.rint(tick.position()))
                .map(tick -> new Tick(tick.position(), Formulas.number(tick.position())))
                .toList();
        return new Scale(low, high, whole);
    }

    private Scale cut(double from, double to) {
        double slack = 1e-6 * (to - from);
        if (slack <= 1e-16 * Math.abs(to)) {
            return this;
        }
        return new Scale(
                from,
                to,
                ticks.stream()
                        .filter(tick -> tick.position() >= from - slack && tick.position() <= to + slack)
                        .toList());
    }

    /** The share of the span that lies below a position. */
    double share(double position) {
        return (position - low) / (high - low);
    }

    /** Larger values lie off the scale, so that its length cannot overflow. */
    private static double bounded(double value) {
        return Math.max(-1e300, Math.min(1e300, value));
    }

    /** 1, 2 or 5 times a power of ten. */
    private static BigDecimal roundStep(double step) {
        int power = (int) Math.floor(StrictMath.log10(step));
        double lead = step / StrictMath.pow(10, power);
        return BigDecimal.valueOf(lead < 1.4 ? 1 : lead < 3.1 ? 2 : lead < 7 ? 5 : 10)
                .stripTrailingZeros()
                .scaleByPowerOfTen(power);
    }

    private static Formula label(BigDecimal value, double size) {
        if (value.signum() == 0) {
            return Formulas.number(0);
        } else if (size >= 1e-3 && size < 1e6) {
            return new Digits(value.toPlainString(), OptionalInt.empty()).formula();
        }
        int exponent = Decimals.exponent(Decimals.shortest(size));
        // Populations are read in millions and billions.
        int power = exponent > 0 ? exponent - exponent % 3 : exponent;
        return new Digits(value.scaleByPowerOfTen(-power).toPlainString(), OptionalInt.of(power)).formula();
    }
}
