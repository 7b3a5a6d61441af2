/** Builds, multiplies out and differentiates trees. Start at {@link Polynomial}. */
package org.termwise.expr.algebra;
