package org.termwise.study.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.termwise.expr.Decimals;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Mistake;
import org.termwise.study.yaml.Node;

/** Reads {@code time} into the times of the table rows. */
final class TimeReader {
    private static final int DEFAULT_INTERVALS = 10;

    /** A multiple of the step this close to the end, in steps, is the end: three steps of 1/3 reach 1. */
    private static final double SAME_TIME = 1e-9;

    private TimeReader() {}

    static double[] rows(Fields time, Context context) {
        double[] rows = time.has("points") ? points(time, context) : steps(time, context);
        for (int i = 1; i < rows.length; i++) {
            if (rows[i] <= rows[i - 1]) {
                throw time.mistake(
                        "these times lie closer together than the limit of floating point",
                        "Count the time from a nearer start.");
            }
        }
        return rows;
    }

    private static double[] points(Fields time, Context context) {
        time.refuse("cannot stand beside 'points'", "Give either the points, or the end and the step.", "end", "step");
        Node node = time.get("points");
        double[] rows = context.expressions().numbers(node, Limits.ROWS, context::time).stream()
                .mapToDouble(point -> point)
                .sorted()
                .toArray();
        afterStart(rows[rows.length - 1], node, context);
        return rows;
    }

    private static double[] steps(Fields time, Context context) {
        Optional<Double> last = time.required(
                "end", "10", node -> afterStart(context.expressions().number(node), node, context));
        Optional<Double> given = time.optional("step", 0.0, context.expressions()::positive);
        double start = Mistake.need(context.start());
        double end = Mistake.need(last);
        if (Mistake.need(given) == 0) {
            return evenly(start, end, DEFAULT_INTERVALS + 1);
        }
        BigDecimal first = Decimals.shortest(start);
        BigDecimal step = Decimals.shortest(given.get());
        double span = Decimals.shortest(end).subtract(first).doubleValue();
        double intervals = Math.max(1, Math.ceil(span / given.get() - SAME_TIME));
        Limits.ROWS.check(
                intervals + 1,
                time.get("step"),
                "Choose a larger step. It only spaces the rows: the solvers have their own steps.");
        double[] rows = new double[(int) intervals + 1];
        for (int i = 0; i < intervals; i++) {
            rows[i] = first.add(step.multiply(BigDecimal.valueOf(i))).doubleValue();
        }
        rows[rows.length - 1] = end;
        return rows;
    }

    /** Evenly spaced values, computed in decimal so that the third from 0 by 0.1 is 0.3. */
    static double[] evenly(double from, double to, int count) {
        BigDecimal first = Decimals.shortest(from);
        BigDecimal span = Decimals.shortest(to).subtract(first);
        double[] values = new double[count];
        for (int i = 0; i < count - 1; i++) {
            values[i] = first.add(span.multiply(BigDecimal.valueOf(i))
                            .divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL128))
                    .doubleValue();
        }
        values[count - 1] = to;
        return values;
    }

    private static double afterStart(double end, Node node, Context context) {
        double start = Mistake.need(context.start());
        if (end <= start) {
            throw node.mistake(
                    "the last time must lie after the start, " + Decimals.text(start),
                    "Choose a later time, or an earlier time.start.");
        } else if (Double.isInfinite(end - start)) {
            throw node.mistake("the length of this time span is not a finite number", "Rescale the time.");
        }
        return end;
    }
}
