package org.termwise.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.termwise.study.Study;

/**
 * What the equations of a study say without being solved.
 *
 * @param flows the compartments and the flows between them, which hold for every set
 * @param sets the findings at each set's values, in the study's order
 */
public record Analysis(Answer<Flows> flows, Map<String, SetAnalysis> sets) {
    /** Analyses a study. It never throws: a part that fails becomes a missing answer with its reason. */
    public static Analysis of(Study study) {
        Reason reason = Reason.of("The analysis is not written yet.");
        Map<String, SetAnalysis> sets = new LinkedHashMap<>();
        study.sets()
                .keySet()
                .forEach(name -> sets.put(
                        name,
                        new SetAnalysis(
                                new Positivity(Positivity.Status.UNKNOWN, List.of(), Optional.empty()),
                                Answer.missing(reason),
                                Answer.missing(reason))));
        return new Analysis(Answer.missing(reason), Collections.unmodifiableMap(sets));
    }

    public SetAnalysis set(String name) {
        return Objects.requireNonNull(sets.get(name), name);
    }
}
