package org.termwise.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.termwise.analysis.Equilibria.Equilibrium;
import org.termwise.analysis.Equilibria.Stability;
import org.termwise.analysis.numeric.Budget;
import org.termwise.analysis.numeric.Eigenvalue;
import org.termwise.analysis.numeric.Elimination;
import org.termwise.analysis.numeric.Elimination.Dependency;
import org.termwise.analysis.numeric.Field;
import org.termwise.analysis.numeric.Matrices;
import org.termwise.analysis.numeric.Newton;
import org.termwise.analysis.numeric.Spectrum;
import org.termwise.model.Problem;
import org.termwise.solver.numeric.Vectors;

/** Chooses which of the equilibria of one set to list, and judges each by its Jacobian. */
final class EquilibriumJudge {
    private static final int MOST_LISTED = 8;
    /** A double root is located only to the square root of the rounding error; a verdict must hold that far around. */
    private static final double NUDGE = 1e-7;

    private static final double SIDESTEP = 1e-2;

    private final Problem problem;
    private final List<Dependency> laws;
    private final int[] infected;
    private final Field field;

    EquilibriumJudge(Problem problem, List<Dependency> laws, List<String> infected, Budget budget) {
        this.problem = problem;
        this.laws = laws;
        this.infected = infected.stream().mapToInt(problem.states()::indexOf).toArray();
        field = new Field(problem.rates(), problem.start(), budget);
    }

    /** One point stands for a whole continuum: at most one without infection, and one with. */
    Equilibria list(Optional<double[]> free, List<double[]> found, boolean finished) {
        List<double[]> points = new ArrayList<>(found);
        // With a conserved total, the search finds the disease-free state again with the initial cases counted in.
        free.ifPresent(first ->
                points.removeIf(point -> Matrices.agree(first, point, 1e-5) || (!laws.isEmpty() && isHealthy(point))));
        points.sort(Comparator.<double[], Boolean>comparing(point -> !isHealthy(point))
                .thenComparingLong(
                        point -> Arrays.stream(point).filter(value -> value > 0).count())
                .thenComparingDouble(Vectors::largest));
        free.ifPresent(first -> points.add(0, first));
        List<Equilibrium> listed = new ArrayList<>();
        Set<Boolean> continua = new HashSet<>();
        try {
            for (double[] point : points) {
                boolean isolated = isIsolated(point);
                if (isolated || continua.add(isHealthy(point))) {
                    if (listed.size() == MOST_LISTED) {
                        return new Equilibria(listed, laws.size(), true);
                    }
                    listed.add(linearised(point, isolated));
                }
            }
        } catch (Budget.Exhausted exhausted) {
            return new Equilibria(listed, laws.size(), true);
        }
        return new Equilibria(listed, laws.size(), !finished);
    }

    private boolean isHealthy(double[] point) {
        return Vectors.largest(Matrices.select(point, infected)) == 0;
    }

    /** Steps aside along each null direction of the Jacobian, and sees whether Newton's method comes back. */
    private boolean isIsolated(double[] point) {
        double[][] jacobian = field.jacobian(point);
        laws.forEach(law -> jacobian[law.row()] = law.weights());
        double stride = SIDESTEP * (Vectors.largest(point) > 0 ? Vectors.largest(point) : 1);
        field.budget().spendOnMatrix(point.length, 3);
        for (Dependency direction : new Elimination(Matrices.transpose(jacobian)).dependencies()) {
            double[] aside = new double[point.length];
            double scale = stride / Vectors.largest(direction.weights());
            Arrays.setAll(aside, i -> point[i] + scale * direction.weights()[i]);
            boolean stays = new Newton(field, laws, point)
                    .from(aside)
                    .filter(other ->
                            IntStream.range(0, point.length).allMatch(i -> Math.abs(other[i] - aside[i]) < stride / 2))
                    .isPresent();
            if (stays) {
                return false;
            }
        }
        return true;
    }

    private Equilibrium linearised(double[] point, boolean isolated) {
        double[][] jacobian = field.jacobian(point);
        if (!Double.isFinite(Matrices.largest(jacobian))
                || Smoothness.at(problem, problem.states(), point).stream().anyMatch(Roughness::spoilsJacobian)) {
            return new Equilibrium(point, isolated, List.of(), Stability.NOT_SMOOTH);
        }
        List<Eigenvalue> values = Spectrum.of(jacobian, field.budget());
        Stability stability = judge(values);
        boolean firm = DoubleStream.of(1 - NUDGE, 1 + NUDGE)
                .mapToObj(factor ->
                        Arrays.stream(point).map(value -> value * factor).toArray())
                .allMatch(near -> judge(Spectrum.of(field.jacobian(near), field.budget())) == stability);
        boolean doubtful = !firm || (stability == Stability.STABLE && !isolated);
        return new Equilibrium(point, isolated, values, doubtful ? Stability.CRITICAL : stability);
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
        return onEdge > laws.size() ? Stability.CRITICAL : Stability.STABLE;
    }
}
