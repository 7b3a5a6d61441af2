package org.termwise.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.termwise.analysis.Equilibria.Equilibrium;
import org.termwise.analysis.Equilibria.Stability;
import org.termwise.analysis.numeric.Eigenvalue;
import org.termwise.analysis.numeric.Field;
import org.termwise.analysis.numeric.Matrices;
import org.termwise.analysis.numeric.Spectrum;
import org.termwise.model.Problem;

/** Judges the equilibria of one set by their Jacobians. */
record Linearisation(Problem problem, Field field, int conserved) {
    /** A double root is located only to the square root of the rounding error; a verdict must hold that far around. */
    private static final double NUDGE = 1e-7;

    Equilibrium at(double[] point, boolean isolated) {
        double[][] jacobian = field.jacobian(point);
        if (!Double.isFinite(Matrices.largest(jacobian))
                || Smoothness.at(problem, problem.states(), point).stream().anyMatch(Roughness::spoilsJacobian)) {
            return new Equilibrium(point, isolated, List.of(), Stability.NOT_SMOOTH);
        }
        List<Eigenvalue> values = Spectrum.of(jacobian, field.budget());
        Stability stability = judge(values);
        for (double factor : new double[] {1 - NUDGE, 1 + NUDGE}) {
            double[] near = Arrays.stream(point).map(value -> value * factor).toArray();
            if (judge(Spectrum.of(field.jacobian(near), field.budget())) != stability) {
                stability = Stability.CRITICAL;
            }
        }
        return new Equilibrium(
                point, isolated, values, stability == Stability.STABLE && !isolated ? Stability.CRITICAL : stability);
    }

    /** Each conserved total brings an eigenvalue 0, which says nothing about the motion that is possible. */
    private Stability judge(List<Eigenvalue> values) {
        OptionalDouble order = problem.commonOrder();
        if (order.isEmpty()) {
            return Stability.MIXED_ORDERS;
        }
        int onEdge = 0;
        for (Eigenvalue value : values) {
            double margin = value.margin(order.getAsDouble());
            if (margin < -value.doubt()) {
                return Stability.UNSTABLE;
            }
            onEdge += margin <= value.doubt() ? 1 : 0;
        }
        return onEdge > conserved ? Stability.CRITICAL : Stability.STABLE;
    }
}
