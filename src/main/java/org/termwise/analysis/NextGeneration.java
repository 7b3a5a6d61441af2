package org.termwise.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.termwise.analysis.numeric.Budget;
import org.termwise.analysis.numeric.Field;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.model.Model;
import org.termwise.model.Problem;

/** R0 as the spectral radius of F V⁻¹ (van den Driessche and Watmough 2002). */
final class NextGeneration {
    private static final String ADVICE =
            " Check which states are infected, or give the new infections under the key new-infections.";

    private final List<String> infected;
    private final int[] indices;
    private final List<Expr> infections = new ArrayList<>();
    /** The new infections, and then the whole right-hand sides of the infected states. */
    private final List<Expr> rates = new ArrayList<>();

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
                            ? equations
                                    .terms()
                                    .written(equations
                                            .expanded(state)
                                            .only(term -> term.monomial().mentions(uninfected)))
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
            return Answer.missing(
                    "No term of an infected state’s equation holds an uninfected state, so none counts as a new"
                            + " infection."
                            + ADVICE);
        }
        Field field = new Field(problem.tape(rates), problem.start(), budget);
        if (field.dependsOnTime()) {
            return Answer.missing(
                    "The rates of infection or recovery depend on the time, and the next-generation matrix needs"
                            + " constant ones.");
        }
        List<Roughness> rough = Smoothness.at(problem, infected, free);
        if (rough.stream().anyMatch(Roughness::spoilsJacobian)) {
            return Answer.missing(
                    "{} is not smooth at the disease-free state.", rough.get(0).term());
        }
        double[][] slopes = field.jacobian(free);
        GenerationMatrix matrix = GenerationMatrix.of(slopes, indices);
        if (!matrix.isFinite()) {
            return Answer.missing("The rates have no finite slope at the disease-free state.");
        } else if (!matrix.empties(budget)) {
            return Answer.missing("Even without new infections, the infected states do not all empty." + ADVICE);
        }
        double value = matrix.radius(budget);
        if (!matrix.hasRegularSigns() && !matrix.isThreshold(value, budget)) {
            return Answer.missing(
                    "The rates lack the signs that the method assumes, and its number is no threshold here." + ADVICE);
        }
        Map<String, Double> sensitivity =
                Sensitivity.of(problem, value, changed -> near(changed, free, budget), budget);
        return Answer.found(
                new Reproduction(value, matrix.f(), matrix.v(), sensitivity, caveat(problem, slopes, matrix)));
    }

    private Optional<Reason> caveat(Problem problem, double[][] slopes, GenerationMatrix matrix) {
        for (int j = 0; j < problem.dimension(); j++) {
            String state = problem.states().get(j);
            for (int i = indices.length; i < slopes.length; i++) {
                if (slopes[i][j] != 0 && !infected.contains(state)) {
                    return Optional.of(Reason.of(
                            "Cases arise from {} without any contact, as in a relapse, which the method does not allow"
                                    + " for."
                                    + ADVICE,
                            new Expr.Name(state)));
                }
            }
        }
        return matrix.hasRegularSigns()
                ? Optional.empty()
                : Optional.of(Reason.of("A rate of new infection, or of transfer between infected states, is negative,"
                        + " which the method does not allow for." + ADVICE));
    }

    private double near(Problem changed, double[] free, Budget budget) {
        Field field = new Field(changed.tape(rates), changed.start(), budget);
        return new DiseaseFree(changed, infected, budget)
                .near(free)
                .map(point ->
                        GenerationMatrix.of(field.jacobian(point), indices).radius(budget))
                .orElse(Double.NaN);
    }
}
