package org.termwise.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.termwise.expr.Expr;
import org.termwise.model.Model;
import org.termwise.model.Problem;

/**
 * A validated study file. Maps keep the file's order, and Markdown that is not given is empty.
 *
 * @param name the file's name without its ending, which is the study's address in the site
 * @param labels what a state, derived quantity, parameter or {@code t} stands for
 * @param infected the infected states; none turns R0 off
 * @param newInfections overrides the rule for which terms are new infections
 * @param sets the problem of each set, {@link #BASE} first
 * @param rows the times of the table rows, ascending
 * @param files the study file, then the table files that it names
 * @param warnings what looks like a mistake but does not stop the build
 */
public record Study(
        String name,
        String title,
        Optional<Source> source,
        String summary,
        String notes,
        Model model,
        String modelNotes,
        Map<String, String> labels,
        List<String> infected,
        Map<String, Expr> newInfections,
        Map<String, Problem> sets,
        double[] rows,
        double accuracy,
        List<LabelledSolver> solvers,
        List<Sweep> sweeps,
        List<Published> published,
        List<RecoverJob> recover,
        List<InputFile> files,
        List<Diagnostic> warnings) {
    public static final String BASE = "base";

    /** Stands for the reference wherever a solver's label can. No solver has this label. */
    public static final String REFERENCE = "reference";

    public Problem set(String name) {
        return Objects.requireNonNull(sets.get(name), name);
    }

    public Problem base() {
        return set(BASE);
    }

    public LabelledSolver solver(String label) {
        return solvers.stream()
                .filter(solver -> solver.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    public Optional<String> label(String name) {
        return Optional.ofNullable(labels.get(name));
    }

    public double start() {
        return base().start();
    }

    /** The time of the last row. */
    public double end() {
        return rows[rows.length - 1];
    }
}
