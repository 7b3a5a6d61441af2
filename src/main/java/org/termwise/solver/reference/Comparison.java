package org.termwise.solver.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.termwise.expr.Decimals;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;

/** Turns two independent solutions of a problem into a reference: the first gives the values, the second their error. */
final class Comparison {
    private final Problem problem;
    private final Solution main;
    private final Solution check;
    private final double end;

    /** For each state: its largest value in the rows, the largest difference there, and the row of that difference. */
    private final double[] scales;

    private final double[] differences;
    private final double[] worstRows;
    private double firstUnconfirmed = Double.NaN;
    private boolean compared;

    /** Compares the solutions at the ascending rows. Both were asked to reach {@code end}. */
    Comparison(Problem problem, Solution main, Solution check, double[] rows, double end) {
        this.problem = problem;
        this.main = main;
        this.check = check;
        this.end = end;
        scales = new double[problem.dimension()];
        differences = new double[scales.length];
        worstRows = new double[scales.length];
        for (double t : rows) {
            compareAt(t);
        }
    }

    private void compareAt(double t) {
        double[] values = main.at(t);
        double[] others = check.at(t);
        for (int i = 0; i < scales.length; i++) {
            if (!Double.isFinite(values[i])) {
                continue;
            }
            scales[i] = Math.max(scales[i], Math.abs(values[i]));
            double difference = Math.abs(values[i] - others[i]);
            if (!Double.isFinite(difference)) {
                firstUnconfirmed = Double.isNaN(firstUnconfirmed) ? t : firstUnconfirmed;
                continue;
            }
            compared = true;
            if (difference > differences[i]) {
                differences[i] = difference;
                worstRows[i] = t;
            }
        }
    }

    /** The largest difference in the rows as a share of its state's largest value there; NaN if there is none. */
    double errorEstimate() {
        return compared ? share(worstState()) : Double.NaN;
    }

    private double share(int state) {
        return share(differences[state], scales[state]);
    }

    /** An error as a share of a size. It is never below the rounding of a double, and never much above the whole. */
    static double share(double error, double size) {
        return Math.max(Math.ulp(1.0) / 2, error <= ErrorBounds.UNDERFLOW ? 0 : error / Math.max(size, error / 2));
    }

    private int worstState() {
        int worst = 0;
        for (int i = 1; i < scales.length; i++) {
            worst = share(i) > share(worst) ? i : worst;
        }
        return worst;
    }

    ErrorBounds errorBounds(Witness... witnesses) {
        return new ErrorBounds(main, check, problem.start(), end, witnesses);
    }

    /** The reference, with a warning for an early end, for rows without confirmation and for a missed target. */
    Reference reference(String method, String description, double target, Witness... witnesses) {
        List<String> warnings = new ArrayList<>();
        main.failure().ifPresent(warnings::add);
        unconfirmed().ifPresent(warnings::add);
        disagreement(target).ifPresent(warnings::add);
        String remarks = main.remarks().stream().map(sentence -> " " + sentence).collect(Collectors.joining());
        return new Reference(
                method,
                description + remarks,
                main,
                target,
                errorEstimate(),
                errorBounds(witnesses),
                List.copyOf(warnings));
    }

    Optional<String> unconfirmed() {
        if (Double.isNaN(firstUnconfirmed)) {
            return Optional.empty();
        }
        return Optional.of("Nothing confirms the reference from t = " + Decimals.text(firstUnconfirmed, 9)
                + " on, because the second computation stopped."
                + check.failure().map(sentence -> " " + sentence).orElse(""));
    }

    Optional<String> disagreement(double target) {
        if (!(errorEstimate() > target)) {
            return Optional.empty();
        }
        int state = worstState();
        return Optional.of("The reference misses its accuracy of " + Decimals.text(target, 2)
                + ": its two computations disagree on " + problem.states().get(state) + " by "
                + Decimals.text(differences[state], 2) + " at t = " + Decimals.text(worstRows[state], 9)
                + ", which is " + Decimals.text(share(state), 2) + " of that state’s largest value in the table. "
                + (isUnstable(state) ? "The model may be chaotic or unstable: shorten the time span. " : "")
                + "No verdict rests on the digits that differ.");
    }

    /** A state that is nearly zero in every row misses the target by rounding alone. */
    private boolean isUnstable(int state) {
        return share(state) > 1e-4 && differences[state] > 1e-10;
    }
}
