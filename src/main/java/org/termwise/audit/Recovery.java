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
 * @param failure why there is no fit, if there is none
 */
public record Recovery(
        RecoverJob job,
        List<Parameter> parameters,
        int cells,
        int agreeBefore,
        int agreeAfter,
        Optional<String> failure) {

    /**
     * One fitted parameter.
     *
     * @param value NaN after a failure
     * @param standardError NaN where the printed numbers give none
     * @param pinned whether the printed numbers determine the value; if not, others fit as well
     */
    public record Parameter(Input input, double stated, double value, double standardError, boolean pinned) {}

    /** One or two plain-text sentences, without the job's name. */
    public String summary() {
        return failure.orElse("");
    }
}
