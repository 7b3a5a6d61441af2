package org.termwise.analysis;

import java.util.Map;

/**
 * The basic reproduction number.
 *
 * @param sensitivity (p/R0) ∂R0/∂p for every parameter p; NaN where R0 is 0 or has no derivative
 */
public record Reproduction(double value, Map<String, Double> sensitivity) {}
