/** The numerical methods for ordinary derivatives. Start at {@link FixedStepSolver}, then {@link AdaptiveSolver}. */
package org.termwise.solver.numeric;
