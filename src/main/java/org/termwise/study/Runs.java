package org.termwise.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.termwise.expr.Decimals;
import org.termwise.model.Input;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;

/** The solutions of a study, shared by the report, the verdicts and the sweeps so that each is computed once. */
public final class Runs {
    private final Study study;
    private final Map<String, Run> sets = new LinkedHashMap<>();
    private final Map<String, Run> variations = new ConcurrentHashMap<>();

    public Runs(Study study) {
        this.study = study;
        study.sets().forEach((name, problem) -> sets.put(name, new Run(problem, study.rows(), study.end())));
    }

    public Study study() {
        return study;
    }

    public Run set(String name) {
        return Objects.requireNonNull(sets.get(name), name);
    }

    /** A set, solved at least up to a time. A later time gets its own run, so the table's numbers do not move. */
    public Run set(String name, double until) {
        return until <= study.end()
                ? set(name)
                : variations.computeIfAbsent(Decimals.text(until) + " " + name, unused -> of(study.set(name), until));
    }

    /** A set with one input changed. Unless that changes nothing, the run is new and not kept: sweeps are long. */
    public Run varied(String set, Input input, double value, double until) {
        Problem problem = study.set(set);
        return problem.value(input) == value ? set(set, until) : of(problem.with(input, value), until);
    }

    private Run of(Problem problem, double until) {
        if (until <= study.end()) {
            return new Run(problem, study.rows(), study.end());
        }
        return new Run(
                problem,
                DoubleStream.concat(Arrays.stream(study.rows()), DoubleStream.of(until))
                        .toArray(),
                until);
    }

    /** The solution that a solver's label, or {@link Study#REFERENCE}, stands for. */
    public Solution solution(Run run, String label) {
        return label.equals(Study.REFERENCE)
                ? run.reference().solution()
                : run.solution(study.solver(label).spec());
    }
}
