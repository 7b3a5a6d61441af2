package org.termwise.analysis;

import java.util.Map;
import java.util.Optional;

/**
 * The basic reproduction number.
 *
 * @param f the rates of new infection at the disease-free state, with the infected states in the study's order
 * @param v the rates of transition, likewise
 * @param sensitivity (p/R0) ∂R0/∂p for every parameter p; NaN where R0 is 0, has no derivative, or the work ran out
 * @param caveat which assumption of the method fails, so that R0 need not be a threshold
 */
public record Reproduction(
        double value, double[][] f, double[][] v, Map<String, Double> sensitivity, Optional<Reason> caveat) {}
