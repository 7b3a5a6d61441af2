package org.termwise.report.derivation;

import org.termwise.solver.registry.Family;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;

/**
 * What a series method computes, whatever it calls the steps. The differential transform counts as a homotopy here,
 * which it equals on a model without t.
 *
 * @param iterates whether each step gives a new approximation, rather than a component to add
 * @param startsForced whether step 0 holds the integral of the forcing
 */
record Recipe(boolean iterates, boolean startsForced) {

    static Recipe of(SolverSpec spec) {
        Method method = spec.method();
        boolean decomposes = method.family() == Family.DECOMPOSITION;
        return new Recipe(
                method == Method.VIM || method == Method.TAM,
                method == Method.TAM || (decomposes && !spec.options().lateForcing()));
    }
}
