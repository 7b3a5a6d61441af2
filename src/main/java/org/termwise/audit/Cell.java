package org.termwise.audit;

import java.util.List;
import java.util.Optional;
import org.termwise.study.PrintedNumber;

/**
 * One printed number, judged.
 *
 * @param computed our value; NaN if we have none
 * @param explanations of a number that differs; often none
 * @param doubt a sentence on why the verdict is undecided; else empty
 */
public record Cell(
        PrintedNumber printed, double computed, Verdict verdict, List<Explanation> explanations, String doubt) {

    static Cell decided(PrintedNumber printed, double computed, Verdict verdict) {
        return new Cell(printed, computed, verdict, List.of(), "");
    }

    static Cell undecided(PrintedNumber printed, double computed, String doubt) {
        return new Cell(printed, computed, Verdict.UNDECIDED, List.of(), doubt);
    }

    Cell explainedBy(List<Explanation> found) {
        return new Cell(printed, computed, verdict, found, doubt);
    }

    public boolean isExplained() {
        return !explanations.isEmpty();
    }

    public Optional<Explanation> explanation(Cause cause) {
        return explanations.stream()
                .filter(explanation -> explanation.cause().equals(cause))
                .findFirst();
    }
}
