package org.termwise.audit.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.termwise.study.PrintedNumber;

/**
 * The inputs that give some printed numbers best, by least squares in units of each number's last digit.
 *
 * @param standardErrors NaN for an input that the numbers leave free
 * @param settled whether the search ended by itself, and not at the limit of work
 */
public record Fit(double[] values, double[] standardErrors, boolean settled) {
    /** The approach loosens its pull by this factor in each round, from 1 down to about 1e-4. */
    private static final double LOOSENING = 3;

    private static final int ROUNDS = 9;
    private static final int ROUND_TRIALS = 9;
    private static final int FINAL_TRIALS = 20;
    private static final double FINAL_PULL = 1e-2;

    /** A number with few digits counts in the approach as if it were this many of its units. */
    private static final double LEAST_UNITS = 100;

    /**
     * A distant start is first brought near on relative residuals, held back by a pull that fades. Without the pull, an
     * early step sends a weak parameter to zero, from where it never returns.
     *
     * @param model gives our value of each printed number from the values of the inputs; NaN where it has none
     * @param ceilings the largest value that each input may take
     */
    public static Fit of(
            UnaryOperator<double[]> model,
            double[] stated,
            double[] ceilings,
            List<PrintedNumber> numbers,
            int mostEvaluations) {
        Response response = new Response(model, stated, ceilings);
        double[] printed = numbers.stream().mapToDouble(PrintedNumber::value).toArray();
        double[] units = new double[printed.length];
        double[] sizes = new double[printed.length];
        for (int i = 0; i < printed.length; i++) {
            // Digits beyond a double's own would outweigh everything else with noise.
            units[i] = Math.max(numbers.get(i).decimal().ulp().doubleValue(), Response.NOISE * Math.abs(printed[i]));
            sizes[i] = Math.max(Math.abs(printed[i]), LEAST_UNITS * units[i]);
        }
        Response.Point point = response.start();
        for (int round = 0; round < ROUNDS && response.evaluations() < mostEvaluations * 2 / 3; round++) {
            Descent approach = new Descent(point, printed, sizes, StrictMath.pow(LOOSENING, -round));
            approach.run(ROUND_TRIALS, 1e-2);
            point = approach.best();
        }
        boolean settled = false;
        boolean moved = true;
        while (!settled && moved && response.evaluations() < mostEvaluations) {
            Descent descent = new Descent(point, printed, units, FINAL_PULL);
            settled = descent.run(FINAL_TRIALS, 1e-5);
            moved = !Arrays.equals(descent.best().inputs(), point.inputs());
            point = descent.best();
        }
        return new Fit(point.inputs(), standardErrors(point, printed, units), settled || !moved);
    }

    private static double[] standardErrors(Response.Point point, double[] printed, double[] units) {
        double[][] slopes = point.fineSlopes();
        for (double[] column : slopes) {
            Arrays.setAll(column, i -> column[i] / units[i]);
        }
        double[] residuals = new double[printed.length];
        Arrays.setAll(residuals, i -> (point.numbers()[i] - printed[i]) / units[i]);
        return StandardErrors.of(slopes, residuals);
    }
}
