package org.termwise.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.termwise.expr.Expr;

/**
 * The next-generation method in symbols, for every set at once. An uninfected state in these formulas stands for its
 * disease-free value.
 *
 * @param diseaseFree the disease-free values that have a short formula other than 0
 * @param r0 present if it is short, and agrees with the computed number in every set
 */
public record ClosedForms(List<List<Expr>> f, List<List<Expr>> v, Map<String, Expr> diseaseFree, Optional<Expr> r0) {}
