package org.termwise.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The findings for one parameter set.
 *
 * @param roughness the parts of the equations that are not smooth about the initial values, the gravest first
 * @param diseaseFree the value of every state, in the model's order
 */
public record SetAnalysis(
        Positivity positivity,
        Answer<List<Roughness>> roughness,
        Answer<Map<String, Double>> diseaseFree,
        Answer<Reproduction> reproduction,
        Answer<Equilibria> equilibria) {

    /** The basic reproduction number, where it exists. */
    public Optional<Double> r0() {
        return reproduction.value().map(Reproduction::value);
    }

    /** The index of every parameter, in the study's order, where R0 exists; NaN for an index that does not. */
    public Optional<Map<String, Double>> r0Sensitivity() {
        return reproduction.value().map(Reproduction::sensitivity);
    }
}
