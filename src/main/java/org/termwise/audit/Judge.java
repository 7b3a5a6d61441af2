package org.termwise.audit;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.termwise.solver.Solution;
import org.termwise.solver.registry.Family;
import org.termwise.solver.registry.SolverSpec;
import org.termwise.study.Run;
import org.termwise.study.Runs;
import org.termwise.study.Study;

/** Gives each printed number its verdict. What another correct computation could have printed never differs. */
final class Judge {
    /** A few roundings of a number itself, as a share of it. */
    private static final double ROUNDING = 1e-14;

    /** One nudge is one sample of the rounding noise; another can be larger. */
    private static final double SAFETY = 4;

    private final Runs runs;
    private final Scenario scenario;
    private final Scenario nudged;

    Judge(Runs runs, Scenario scenario) {
        this.runs = runs;
        this.scenario = scenario;
        nudged = scenario.nudged();
    }

    Run run(Claim claim) {
        return scenario.run(claim.place());
    }

    /** Our value of the number; NaN if we have none. */
    double value(Claim claim) {
        return value(claim, run(claim));
    }

    private double value(Claim claim, Run run) {
        return claim.value(run, runs.solution(run, claim.solver()));
    }

    /** The cell, as yet without explanations. */
    Cell judge(Claim claim) {
        Run run = run(claim);
        Solution solution = runs.solution(run, claim.solver());
        double ours = claim.value(run, solution);
        if (!Double.isFinite(ours)) {
            return Cell.undecided(
                    claim.printed(), Double.NaN, solution.failure().orElseGet(() -> claim.absence(run, solution)));
        }
        double error = claim.error(run, solution);
        Verdict verdict = claim.agreement().verdict(ours, error);
        if (verdict != Verdict.MATCHES
                && error == 0
                && Math.abs(ours) < Math.abs(claim.printed().value())
                && matchesButForTime(claim, run, solution)) {
            return Cell.decided(claim.printed(), ours, Verdict.MATCHES);
        }
        if (verdict == Verdict.UNDECIDED) {
            return Cell.undecided(claim.printed(), ours, referenceDoubt(claim, ours, error));
        }
        Optional<String> doubt =
                verdict == Verdict.DIFFERS ? solverDoubt(claim, solution, ours, error) : Optional.empty();
        return doubt.map(sentence -> Cell.undecided(claim.printed(), ours, sentence))
                .orElseGet(() -> Cell.decided(claim.printed(), ours, verdict));
    }

    /** After a late start, a double holds a time such as 2020.13 roughly enough to move our value off a tie. */
    private static boolean matchesButForTime(Claim claim, Run run, Solution solution) {
        double start = run.problem().start();
        return claim instanceof TableClaim cell
                && start != 0
                && cell.time() > start
                && cell.neighbours()
                        .filter(near -> near.time() <= near.place().until())
                        .anyMatch(near -> claim.agreement().verdict(near.value(run, solution), 0) == Verdict.MATCHES);
    }

    private static String referenceDoubt(Claim claim, double ours, double error) {
        if (!Double.isFinite(error)) {
            return "No second computation confirms the reference here.";
        }
        return error <= claim.tolerance() * Math.abs(ours) && claim.agreement().agrees(ours)
                ? "The number agrees with ours, but the reference is not accurate enough to confirm its last digit."
                : "The error of the reference is large enough here to change the verdict.";
    }

    /** Why another run of the same solver could give the printed number, if it could. */
    private Optional<String> solverDoubt(Claim claim, Solution solution, double ours, double error) {
        if (claim.solver().equals(Study.REFERENCE)) {
            return Optional.empty();
        }
        DoublePredicate reaches = leeway -> claim.agreement().verdict(ours, error + leeway) != Verdict.DIFFERS;
        SolverSpec spec = runs.study().solver(claim.solver()).spec();
        if (claim instanceof TableClaim cell && spec.method().family() == Family.ADAPTIVE) {
            return Optional.of(
                            claim.solver() + " chooses its own steps, and within its tolerance other steps could give"
                                    + " this number. To judge it against the true solution, tighten the"
                                    + " solver’s tolerance.")
                    .filter(unused -> reaches.test(
                            cell.stepLeeway(run(claim), solution, spec.options().tolerance())));
        }
        if (claim instanceof TermClaim term
                && reaches.test(term.likeTermLeeway(run(claim).problem()))) {
            return Optional.of("Several terms have this power. Their sum agrees with our coefficient at their digits.");
        }
        double noise =
                Math.abs(claim.value(run(claim), runs.solution(nudged.run(claim.place()), claim.solver())) - ours);
        // Mere rounding of the last bits must not make 0.99999 pass for 1 cut off.
        return Optional.of("Rounding error in " + claim.solver() + " is large enough here to change the verdict.")
                .filter(unused -> noise > SAFETY * ROUNDING * Math.abs(ours) && reaches.test(SAFETY * noise));
    }
}
