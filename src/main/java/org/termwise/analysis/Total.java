package org.termwise.analysis;

import java.util.List;
import java.util.Optional;
import org.termwise.expr.Expr;

/**
 * The sum of a group of states that flows join.
 *
 * @param name the derived quantity that equals the sum, or else a name that the study does not use
 * @param rate its derivative, of the order that the states share; empty if they share none
 * @param constantIn the sets in which it keeps its initial value
 */
public record Total(String name, List<String> states, Optional<Expr> rate, List<String> constantIn) {}
