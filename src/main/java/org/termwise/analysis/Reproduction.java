package org.termwise.analysis;

import java.util.List;
import java.util.Map;

/**
 * The basic reproduction number.
 *
 * @param f the rates of new infection at the disease-free state, with the infected states in the study's order
 * @param v the rates of transition, likewise
 * @param sensitivity (p/R0) ∂R0/∂p for every parameter p; NaN where R0 is 0, has no derivative, or the work ran out
 * @param relapsing uninfected states that turn infected without contact; if there are any, R0 need not be a threshold
 */
public record Reproduction(
        double value, double[][] f, double[][] v, Map<String, Double> sensitivity, List<String> relapsing) {}
