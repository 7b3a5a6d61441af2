/** Computes the solution that all others are measured against, and bounds its error. Start at {@link References}. */
package org.termwise.solver.reference;
