package org.termwise.analysis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.termwise.expr.Expr;
import org.termwise.study.Study;

/**
 * What the equations of a study say without being solved.
 *
 * @param flows the compartments and the flows between them, which hold for every set
 * @param boundaries the rate of each state where that state is 0; empty for a model that is too large
 * @param newInfections their rate for each infected state
 * @param sets the findings at each set's values, in the study's order
 */
public record Analysis(
        Answer<Flows> flows,
        List<Total> totals,
        Map<String, Expr> boundaries,
        List<Expr> newInfections,
        Optional<ClosedForms> closedForms,
        Map<String, SetAnalysis> sets) {

    /** Analyses a study. It never throws: a part that fails becomes a missing answer with its reason. */
    public static Analysis of(Study study) {
        return new Analyst(study).analysis();
    }

    public SetAnalysis set(String name) {
        return Objects.requireNonNull(sets.get(name), name);
    }
}
