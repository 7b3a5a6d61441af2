package org.termwise.solver.reference;

import java.util.List;
import java.util.function.DoubleFunction;
import org.termwise.solver.Solution;

/**
 * The solution that errors and verdicts are measured against, with the independent computation that confirms it.
 *
 * @param method a short name, such as "Taylor against DOP853"
 * @param description a sentence or two on why this pair was chosen
 * @param target the accuracy promised for this kind of model, as a share of each state's largest value in the rows
 * @param errorEstimate the largest difference between the two computations in the rows, as the same kind of share;
 *     NaN if the second one gave nothing to compare
 * @param errorBounds for each state, a bound on the absolute error at a time; never below rounding error, and
 *     infinite where nothing confirms the value
 * @param warnings plain sentences for the page and the command: a disagreement beyond the target, a blow-up, an exact
 *     formula that does not solve the model
 */
public record Reference(
        String method,
        String description,
        Solution solution,
        double target,
        double errorEstimate,
        DoubleFunction<double[]> errorBounds,
        List<String> warnings) {}
