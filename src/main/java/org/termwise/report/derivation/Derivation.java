package org.termwise.report.derivation;

/**
 * One method applied to one model, in symbols.
 *
 * @param polynomials the Adomian polynomials of each nonlinear term, or for DTM the transforms of its named terms
 * @param firstComponents the components, iterates or transforms up to the second
 */
public record Derivation(Working scheme, Working polynomials, Working firstComponents) {}
