package org.termwise.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.termwise.expr.Exprs;
import org.termwise.expr.typeset.Digits;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;
import org.termwise.solver.registry.SolverSpec;
import org.termwise.study.LabelledSolver;
import org.termwise.study.PrintedNumber;
import org.termwise.study.Published;
import org.termwise.study.Run;
import org.termwise.study.Runs;
import org.termwise.study.Study;

/** Finds everything that a differing number agrees with. {@link Sieve} then drops what luck could account for. */
final class Leads {
    private static final int ORDERS_AROUND = 3;

    /** Each row of a table over a parameter is a run of its own, to be solved again in every other way. */
    private static final int MOST_RUNS = 100;

    private final Runs runs;
    private final Study study;
    private final Map<String, Judge> judges;
    private final Map<List<Object>, Integer> lengths = new HashMap<>();
    private final Set<Scenario.Place> searched = new HashSet<>();

    /** There is a judge for each set, in the study's order. */
    Leads(Runs runs, Map<String, Judge> judges, List<Claim> claims) {
        this.runs = runs;
        this.judges = judges;
        study = runs.study();
        claims.forEach(claim -> lengths.merge(length(claim), 1, Integer::sum));
    }

    private static List<Object> length(Claim claim) {
        return List.of(claim.column(), Digits.parse(claim.printed().text()).decimals());
    }

    List<Lead> of(Claim claim, double ours) {
        Search search = new Search(claim, ours);
        boolean usualLength = claim instanceof TableClaim && lengths.getOrDefault(length(claim), 0) > 2;
        Misprints.find(claim.printed(), ours, claim.tolerance(), usualLength).ifPresent(search.leads::add);
        // A zero is no fingerprint: any accurate solver has an error of zero, and any short series a coefficient.
        boolean telling = claim.printed().decimal().signum() != 0;
        if (claim instanceof TableClaim cell) {
            if (telling) {
                search.printedSeries(cell);
            }
            if (cell.isError()) {
                PrintedColumns.find(cell, ours).ifPresent(search.leads::add);
            }
        }
        if (telling && (searched.size() < MOST_RUNS || searched.contains(claim.place()))) {
            searched.add(claim.place());
            search.otherSolvers();
            search.otherOrders();
            search.otherSets();
        }
        return search.leads;
    }

    /** The paper's series as a solution. A state that it does not print has no value. */
    private static Solution asSolution(Published.Series series, Problem problem) {
        return t -> problem.states().stream()
                .mapToDouble(state -> series.terms().getOrDefault(state, List.of()).stream()
                        .mapToDouble(
                                term -> term.number().value() * Exprs.evaluate(term.factors(), problem::parameter, t))
                        .reduce(Double::sum)
                        .orElse(Double.NaN))
                .toArray();
    }

    private final class Search {
        private final Claim claim;
        private final double ours;
        private final Agreement agreement;
        private final Run run;
        private final List<Lead> leads = new ArrayList<>();

        Search(Claim claim, double ours) {
            this.claim = claim;
            this.ours = ours;
            agreement = claim.agreement();
            run = Objects.requireNonNull(judges.get(claim.set())).run(claim);
        }

        void printedSeries(TableClaim cell) {
            for (Published item : study.published()) {
                if (item instanceof Published.Series series && series.solver().equals(cell.solver())) {
                    double value = cell.value(run, asSolution(series, run.problem()));
                    offer(
                            Explanation.Kind.PRINTED_SERIES,
                            series.name(),
                            "the paper’s series in " + series.name(),
                            value);
                }
            }
        }

        void otherSolvers() {
            Stream.concat(study.solvers().stream().map(LabelledSolver::label), Stream.of(Study.REFERENCE))
                    .filter(label -> !label.equals(claim.solver()))
                    .forEach(label -> offer(
                            Explanation.Kind.OTHER_SOLVER,
                            label,
                            Words.solver(label),
                            claim.value(run, runs.solution(run, label))));
        }

        void otherOrders() {
            if (claim.solver().equals(Study.REFERENCE)) {
                return;
            }
            SolverSpec spec = study.solver(claim.solver()).spec();
            for (int distance = 1;
                    distance <= ORDERS_AROUND && spec.method().family().isSeries();
                    distance++) {
                for (int order : new int[] {
                    spec.options().order() - distance, spec.options().order() + distance
                }) {
                    if (order >= 0) {
                        double value = claim.value(run, run.solution(spec.withOrder(order)));
                        offer(
                                Explanation.Kind.OTHER_ORDER,
                                Integer.toString(order),
                                claim.solver() + " at order " + order,
                                value);
                    }
                }
            }
        }

        void otherSets() {
            judges.forEach((set, judge) -> {
                if (!set.equals(claim.set())) {
                    offer(
                            Explanation.Kind.OTHER_SET,
                            set,
                            Words.solver(claim.solver()) + " under the set “" + set + "”",
                            judge.value(claim));
                }
            });
        }

        private void offer(Explanation.Kind kind, String subject, String source, double value) {
            if (agreement.agrees(value)) {
                PrintedNumber printed = claim.printed();
                String text = printed.text() + " agrees with " + source + ", which gives "
                        + (claim.isError() ? "an error of " : "") + Lead.beside(printed, value) + " where we have "
                        + Lead.beside(printed, ours) + ".";
                leads.add(new Lead(kind, subject, text, agreement.chance(value, ours)));
            }
        }
    }
}
