package org.termwise.audit;

import java.util.List;
import java.util.Optional;
import org.termwise.model.Input;
import org.termwise.study.RecoverJob;

/**
 * The outcome of a recover job.
 *
 * @param parameters in the job's order, also after a failure
 * @param cells how many printed numbers were fitted
 * @param agreeBefore how many of them match or are close at the stated values
 * @param agreeAfter how many at the recovered values
 * @param settled whether the search ended by itself, and not at its limit of work
 * @param failure why there is no fit, if there is none
 */
public record Recovery(
        RecoverJob job,
        List<Parameter> parameters,
        int cells,
        int agreeBefore,
        int agreeAfter,
        boolean settled,
        Optional<String> failure) {

    /**
     * One fitted parameter.
     *
     * @param value NaN after a failure
     * @param standardError NaN where the printed numbers give none
     * @param pinned whether the printed numbers determine the value; if not, others fit as well
     */
    public record Parameter(Input input, double stated, double value, double standardError, boolean pinned) {}

    /** A few plain-text sentences, without the job's name. */
    public String summary() {
        return failure.orElseGet(() -> outcome() + free());
    }

    /** How many numbers agree before and after, and what follows from that. */
    public String outcome() {
        String counts = "With the fitted values " + Words.share(agreeAfter, cells) + " numbers "
                + Words.verb(agreeAfter, "agree") + "; with the stated values, "
                + (agreeBefore == 0 ? "none" : agreeBefore) + ".";
        if (agreeAfter == cells) {
            return counts;
        }
        return counts
                + (settled
                        ? " The fit found no values of these parameters that account for them all."
                        : " The fit stopped at its limit of work: start it from nearer values, or free fewer.");
    }

    private String free() {
        List<String> names = parameters.stream()
                .filter(parameter -> !parameter.pinned())
                .map(parameter -> parameter.input().spelling())
                .toList();
        return names.isEmpty() ? "" : " The numbers do not pin down " + Words.list(names) + ".";
    }
}
