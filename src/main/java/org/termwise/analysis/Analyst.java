package org.termwise.analysis;

import org.termwise.analysis.numeric.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.termwise.model.Problem;
import org.termwise.study.Study;

/** Runs the parts of the analysis in turn, each on its own allowance of work and safe from the others' failures. */
final class Analyst {
    /** The operations that one part may spend on one set. */
    private static final long ALLOWANCE = 60_000_000;
    /** More sets than this share the allowances of so many. */
    private static final int FULLY_PAID_SETS = 4;

    private final Study study;
    private final long allowance;
    private final Answer<Equations> equations;
    private final Answer<PositivityCheck> positivity;
    private final Answer<NextGeneration> generation;

    Analyst(Study study) {
        this.study = study;
        allowance = ALLOWANCE * FULLY_PAID_SETS / Math.max(FULLY_PAID_SETS, study.sets().size());
        equations = Answer.attempt(() -> Answer.found(new Equations(study.model())));
        positivity = equations.then(known -> Answer.found(new PositivityCheck(known)));
        generation = equations.then(
                known -> Answer.found(new NextGeneration(known, study.infected(), study.newInfections())));
    }

    Analysis analysis() {
        Map<String, SetAnalysis> sets = new LinkedHashMap<>();
        study.sets().forEach((name, problem) -> sets.put(name, set(problem)));
        Answer<Flows> flows = equations.then(known -> FlowFinder.of(study.base(), known, !study.infected().isEmpty()));
        Answer<List<Total>> totals =
                equations.then(known -> flows.then(found -> Answer.found(Totals.of(study, known, found))));
        return new Analysis(
                flows,
                totals.value().orElse(List.of()),
                positivity.then(check -> Answer.found(check.rates())).value().orElse(Map.of()),
                closedForms(sets),
                Collections.unmodifiableMap(sets));
    }

    private SetAnalysis set(Problem problem) {
        Answer<double[]> free = study.infected().isEmpty()
                ? Answer.missing("The study names no infected states.")
                : equations.then(unused -> new DiseaseFree(problem, study.infected(), new Budget(allowance)).find());
        return new SetAnalysis(
                positivity
                        .then(check -> Answer.found(check.in(problem, study.end(), new Budget(allowance))))
                        .value()
                        .orElse(Positivity.UNEXAMINED),
                Answer.attempt(() -> Answer.found(Smoothness.at(problem, problem.states(), problem.initial()))),
                free.then(point -> Answer.found(named(point))),
                free.then(point -> generation.then(method -> method.at(problem, point, new Budget(allowance)))),
                equations.then(
                        known -> EquilibriumSearch.in(problem, known, study.infected(), free.value(), allowance)));
    }

    private Map<String, Double> named(double[] point) {
        Map<String, Double> named = new LinkedHashMap<>();
        study.model().states().forEach(state -> named.put(state, point[named.size()] + 0.0));
        return Collections.unmodifiableMap(named);
    }

    private Optional<ClosedForms> closedForms(Map<String, SetAnalysis> sets) {
        List<ClosedFormFinder.Sample> samples = new ArrayList<>();
        sets.forEach((name, set) -> set.r0()
                .ifPresent(r0 -> samples.add(new ClosedFormFinder.Sample(
                        study.set(name), set.diseaseFree().value().orElseThrow(), r0))));
        return equations
                .then(known -> generation.then(
                        method -> ClosedFormFinder.of(known, study.infected(), method.infections(), samples)))
                .value();
    }
}
