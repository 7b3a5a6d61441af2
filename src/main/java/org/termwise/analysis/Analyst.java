package org.termwise.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.termwise.analysis.numeric.Budget;
import org.termwise.expr.Expr;
import org.termwise.model.Problem;
import org.termwise.study.Study;

/** Runs the parts of the analysis in turn, each on its own budget and safe from the others' failures. */
final class Analyst {
    /** The operations that one part may spend on one set. */
    private static final long ALLOWANCE = 200_000_000;
    /** More sets than this share the allowances of so many. */
    private static final int FULLY_PAID_SETS = 3;

    private final Study study;
    private final long allowance;
    private final Equations equations;
    private final PositivityCheck positivity;
    private final Answer<NextGeneration> generation;

    Analyst(Study study) {
        this.study = study;
        allowance = ALLOWANCE
                * FULLY_PAID_SETS
                / Math.max(FULLY_PAID_SETS, study.sets().size());
        equations = new Equations(study.model());
        positivity = new PositivityCheck(equations);
        generation = Answer.attempt(
                () -> Answer.found(new NextGeneration(equations, study.infected(), study.newInfections())));
    }

    Analysis analysis() {
        Map<String, SetAnalysis> sets = new LinkedHashMap<>();
        study.sets().forEach((name, problem) -> sets.put(name, set(problem)));
        Answer<Flows> flows = Answer.attempt(
                () -> FlowFinder.of(study.base(), equations, !study.infected().isEmpty()));
        List<Expr> infections =
                generation.value().map(NextGeneration::infections).orElse(List.of());
        return new Analysis(
                flows,
                flows.value()
                        .flatMap(found -> Answer.tried(() -> Totals.of(study, equations, found)))
                        .orElse(List.of()),
                Answer.tried(positivity::rates).orElse(Map.of()),
                infections,
                Answer.tried(() -> ClosedFormFinder.of(equations, study.infected(), infections, samples(sets)))
                        .flatMap(forms -> forms),
                Collections.unmodifiableMap(sets));
    }

    private SetAnalysis set(Problem problem) {
        Answer<double[]> free = study.infected().isEmpty()
                ? Answer.missing("The study names no infected states.")
                : Answer.attempt(() -> new DiseaseFree(problem, study.infected(), new Budget(allowance)).find());
        return new SetAnalysis(
                Answer.tried(() -> positivity.in(problem, study.end(), new Budget(allowance)))
                        .orElse(Positivity.UNEXAMINED),
                Answer.attempt(() -> Answer.found(Smoothness.at(problem, problem.states(), problem.initial()))),
                free.then(point -> Answer.found(named(point))),
                free.then(point -> generation.then(method -> method.at(problem, point, new Budget(allowance)))),
                Answer.attempt(
                        () -> EquilibriumSearch.in(problem, equations, study.infected(), free.value(), allowance)));
    }

    private Map<String, Double> named(double[] point) {
        Map<String, Double> named = new LinkedHashMap<>();
        study.model().states().forEach(state -> named.put(state, point[named.size()] + 0.0));
        return Collections.unmodifiableMap(named);
    }

    private List<ClosedFormFinder.Sample> samples(Map<String, SetAnalysis> sets) {
        List<ClosedFormFinder.Sample> samples = new ArrayList<>();
        sets.forEach((name, set) -> set.r0()
                .ifPresent(r0 -> samples.add(new ClosedFormFinder.Sample(
                        study.set(name), set.diseaseFree().value().orElseThrow(), r0))));
        return samples;
    }
}
