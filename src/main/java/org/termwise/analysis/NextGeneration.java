package org.termwise.analysis;

import org.termwise.analysis.numeric.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.termwise.analysis.numeric.Elimination;
import org.termwise.analysis.numeric.Field;
import org.termwise.analysis.numeric.Matrices;
import org.termwise.analysis.numeric.Spectrum;
import org.termwise.analysis.symbolic.Factored;
import org.termwise.expr.Algebra;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.model.Model;
import org.termwise.model.Problem;

/** R0 as the spectral radius of F V⁻¹ (van den Driessche and Watmough 2002). */
final class NextGeneration {
    /** Compiling a problem costs about as much as this many operations for each instruction. */
    private static final int COMPILING = 100;

    private final List<String> infected;
    private final int[] indices;
    private final List<Expr> infections = new ArrayList<>();
    /** The new infections, and then the whole right-hand sides of the infected states. */
    private final List<Expr> rates = new ArrayList<>();

    private record Split(double[][] f, double[][] v) {}

    /** If {@code stated} is not empty, it gives all the new infections. */
    NextGeneration(Equations equations, List<String> infected, Map<String, Expr> stated) {
        this.infected = infected;
        Model model = equations.model();
        indices = infected.stream().mapToInt(model.states()::indexOf).toArray();
        Set<String> uninfected = new HashSet<>(model.states());
        infected.forEach(uninfected::remove);
        for (String state : infected) {
            infections.add(
                    stated.isEmpty()
                            ? Factored.of(equations.expanded(state).only(term -> term.monomial().mentions(uninfected)))
                                    .toExpr(equations.terms()::varies)
                            : Exprs.inline(stated.getOrDefault(state, Algebra.ZERO), model.derived()));
        }
        rates.addAll(infections);
        infected.forEach(state -> rates.add(equations.inlined(state)));
    }

    /** The rate of new infections of each infected state. */
    List<Expr> infections() {
        return infections;
    }

    Answer<Reproduction> at(Problem problem, double[] free, Budget budget) {
        if (infections.stream().allMatch(rate -> Algebra.is(rate, 0))) {
            return Answer.missing("No term of an infected state's equation holds an uninfected state, so none counts as"
                    + " a new infection. Name those terms under new-infections.");
        }
        Field field = new Field(problem.tape(rates), problem.start(), budget);
        if (field.dependsOnTime()) {
            return Answer.missing("The rates of infection or recovery depend on the time, and the next-generation"
                    + " matrix needs constant ones.");
        }
        double[][] jacobian = field.jacobian(free);
        Split split = split(jacobian);
        Optional<Roughness> rough = Smoothness.at(problem, infected, free).stream()
                .filter(Roughness::spoilsJacobian)
                .findFirst();
        if (rough.isPresent()) {
            return Answer.missing("{} is not smooth at the disease-free state.", rough.get().term());
        }
        Optional<String> flaw = flaw(split, budget);
        if (flaw.isPresent()) {
            return Answer.missing("The next-generation theorem does not apply: " + flaw.get()
                    + ". Check which states are infected, or name the new infections under new-infections.");
        }
        double value = radius(split, budget);
        Map<String, Double> sensitivity =
                Sensitivity.of(problem, value, changed -> near(changed, free, budget));
        List<String> relapsing = IntStream.range(0, free.length)
                .filter(j -> Arrays.stream(jacobian, indices.length, jacobian.length).anyMatch(row -> row[j] != 0))
                .mapToObj(problem.states()::get)
                .filter(state -> !infected.contains(state))
                .toList();
        return Answer.found(new Reproduction(value, split.f(), split.v(), sensitivity, relapsing));
    }

    private double near(Problem changed, double[] free, Budget budget) {
        budget.spend((long) COMPILING * changed.rates().size());
        Field field = new Field(changed.tape(rates), changed.start(), budget);
        return new DiseaseFree(changed, infected, budget)
                .near(free)
                .map(point -> radius(split(field.jacobian(point)), budget))
                .orElse(Double.NaN);
    }

    private Split split(double[][] jacobian) {
        int n = indices.length;
        double[][] f = new double[n][];
        double[][] v = new double[n][n];
        for (int i = 0; i < n; i++) {
            f[i] = Matrices.select(jacobian[i], indices);
            for (int j = 0; j < n; j++) {
                v[i][j] = Matrices.difference(f[i][j], jacobian[n + i][indices[j]]) + 0.0;
            }
        }
        return new Split(f, v);
    }

    /** The theorem needs F ≥ 0 and V a non-singular M-matrix. */
    private static Optional<String> flaw(Split split, Budget budget) {
        int n = split.f().length;
        if (!Double.isFinite(Matrices.largest(split.f()) + Matrices.largest(split.v()))) {
            return Optional.of("the rates have no finite slope at the disease-free state");
        }
        double rounding = 1e-14 * Matrices.largest(split.f());
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (split.f()[i][j] < -rounding) {
                    return Optional.of("a rate of new infection is negative");
                } else if (i != j && split.v()[i][j] > rounding) {
                    return Optional.of("one infected state lowers another that it does not flow from");
                }
            }
        }
        // With these signs, V is such a matrix exactly when V x = 1 has a positive solution.
        budget.spendOnMatrix(n, 3);
        Elimination transitions = new Elimination(split.v());
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        return transitions.dependencies().isEmpty()
                        && Arrays.stream(transitions.solve(ones)).allMatch(time -> time > 0)
                ? Optional.empty()
                : Optional.of("even without new infections, the infected states do not all empty");
    }

    /** Row i of F V⁻¹ solves Vᵀ x = row i of F. */
    private static double radius(Split split, Budget budget) {
        budget.spendOnMatrix(split.v().length, 6);
        Elimination transposed = new Elimination(Matrices.transpose(split.v()));
        double[][] generation = Arrays.stream(split.f()).map(transposed::solve).toArray(double[][]::new);
        return Double.isFinite(Matrices.largest(generation)) ? Spectrum.radius(generation, budget) : Double.NaN;
    }
}
