package org.termwise.study;

import org.termwise.solver.registry.SolverSpec;

/** One entry of {@code solvers}. */
public record LabelledSolver(String label, SolverSpec spec, String notes) {}
