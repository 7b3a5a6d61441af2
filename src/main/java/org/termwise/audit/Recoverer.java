package org.termwise.audit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.termwise.audit.fit.Fit;
import org.termwise.model.Input;
import org.termwise.model.Problem;
import org.termwise.study.RecoverJob;
import org.termwise.study.Runs;
import org.termwise.study.Study;

/** Runs a recover job: which values of the named inputs would give the printed numbers? */
final class Recoverer {
    /** The most solutions that one job computes. One with a Caputo memory costs far more than the others. */
    private static final int MOST_SOLUTIONS = 3000;

    private static final int MOST_CAPUTO_SOLUTIONS = 400;

    private final Runs runs;
    private final RecoverJob job;
    private final List<Claim> claims;
    private final double[] stated;
    private final double until;

    private Recoverer(Runs runs, RecoverJob job) {
        this.runs = runs;
        this.job = job;
        Study study = runs.study();
        claims = study.published().stream()
                .filter(item -> job.from().contains(item.name()))
                .flatMap(item -> Claim.of(item, study).stream())
                .filter(claim -> claim.solver().equals(job.solver()) && !claim.isError())
                .toList();
        stated = job.parameters().stream()
                .mapToDouble(study.set(job.set())::value)
                .toArray();
        until = claims.stream()
                .mapToDouble(claim -> claim instanceof TableClaim cell ? cell.time() : study.end())
                .filter(time -> time > study.start())
                .max()
                .orElse(study.end());
    }

    static Recovery run(Runs runs, RecoverJob job) {
        return new Recoverer(runs, job).recover();
    }

    private Recovery recover() {
        if (claims.isEmpty()) {
            return failed("There is nothing to fit: no value in " + Words.list(job.from()) + " is ascribed to “"
                    + job.solver() + "”. Set the job’s solver to one whose values are printed there.");
        }
        List<Cell> before = judge(stated);
        for (Cell cell : before) {
            if (Double.isNaN(cell.computed())) {
                return failed("The fit cannot start, because the stated values give no number to compare with "
                        + cell.printed().text() + ". " + cell.doubt());
            }
        }
        Fit fit = Fit.of(
                this::values,
                stated,
                job.parameters().stream().mapToDouble(this::ceiling).toArray(),
                claims.stream().map(Claim::printed).toList(),
                mostEvaluations());
        double[] values = fit.values();
        double[] errors = fit.standardErrors();
        List<Recovery.Parameter> parameters = IntStream.range(0, stated.length)
                .mapToObj(i -> new Recovery.Parameter(
                        job.parameters().get(i), stated[i], values[i], errors[i], errors[i] <= Math.abs(values[i]) / 2))
                .toList();
        return new Recovery(
                job,
                parameters,
                claims.size(),
                agreeing(before),
                agreeing(judge(values)),
                fit.settled(),
                Optional.empty());
    }

    /** An input that is the order of a derivative ends at 1. */
    private double ceiling(Input input) {
        double[] orders = runs.study().set(job.set()).with(Map.of(input, 2.0)).orders();
        return Arrays.stream(orders).anyMatch(order -> order == 2) ? 1 : Double.POSITIVE_INFINITY;
    }

    private Recovery failed(String sentence) {
        List<Recovery.Parameter> parameters = IntStream.range(0, stated.length)
                .mapToObj(
                        i -> new Recovery.Parameter(job.parameters().get(i), stated[i], Double.NaN, Double.NaN, false))
                .toList();
        return new Recovery(job, parameters, claims.size(), 0, 0, false, Optional.of(sentence));
    }

    private int mostEvaluations() {
        Study study = runs.study();
        boolean series = !job.solver().equals(Study.REFERENCE)
                && study.solver(job.solver()).spec().method().family().isSeries();
        boolean memory = !series
                && claims.stream().anyMatch(claim -> study.set(set(claim)).isFractional());
        long solutions = claims.stream()
                .map(claim -> List.of(set(claim), claim.place().change()))
                .distinct()
                .count();
        return (int) ((memory ? MOST_CAPUTO_SOLUTIONS : MOST_SOLUTIONS) / solutions);
    }

    /** The job's set stands in for the base. An item of another set keeps it, so that one fit can span several. */
    private String set(Claim claim) {
        return claim.set().equals(Study.BASE) ? job.set() : claim.set();
    }

    /** A judge for each claim at these values; none where they leave a model that cannot be solved. */
    private Function<Claim, Optional<Judge>> judges(double[] values) {
        Map<Input, Double> inputs = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            inputs.put(job.parameters().get(i), values[i]);
        }
        Map<String, Optional<Judge>> judges = new HashMap<>();
        return claim -> judges.computeIfAbsent(
                set(claim),
                set -> Optional.of(runs.study().set(set).with(inputs))
                        .filter(Recoverer::isSound)
                        .map(problem -> new Judge(runs, Scenario.of(problem, until))));
    }

    private static boolean isSound(Problem problem) {
        return Arrays.stream(problem.orders()).allMatch(order -> order > 0 && order <= 1)
                && Arrays.stream(problem.initial()).allMatch(Double::isFinite);
    }

    private double[] values(double[] inputs) {
        Function<Claim, Optional<Judge>> judges = judges(inputs);
        double[] values = new double[claims.size()];
        for (int i = 0; i < values.length; i++) {
            Optional<Judge> judge = judges.apply(claims.get(i));
            values[i] = judge.isPresent() ? judge.get().value(claims.get(i)) : Double.NaN;
        }
        return values;
    }

    private List<Cell> judge(double[] inputs) {
        Function<Claim, Optional<Judge>> judges = judges(inputs);
        return claims.stream()
                .map(claim -> judges.apply(claim)
                        .map(judge -> judge.judge(claim))
                        .orElseGet(() -> Cell.undecided(
                                claim.printed(),
                                Double.NaN,
                                "They leave an order outside (0, 1], or a state without an initial value.")))
                .toList();
    }

    /** A number printed beyond the accuracy of the reference still counts if it agrees with our value. */
    private int agreeing(List<Cell> cells) {
        return (int) IntStream.range(0, cells.size())
                .filter(i -> claims.get(i).agreement().agrees(cells.get(i).computed()))
                .count();
    }
}
