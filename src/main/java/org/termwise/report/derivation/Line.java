package org.termwise.report.derivation;

import org.termwise.expr.Expr;

/** One equation of a derivation. Its names are the model's, and those of the study's {@link Notation}. */
public record Line(Expr left, Expr right) {}
