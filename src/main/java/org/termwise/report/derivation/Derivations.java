package org.termwise.report.derivation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.termwise.model.Problem;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;

/**
 * The working in symbols of every series method on one model. Parameter sets share it, unless a value changes the
 * forcing: that of (1 + y)ⁿ is 1 for a whole n, and otherwise 0. For one thread.
 */
public final class Derivations {
    private final Notation notation;
    private final Map<Problem, Shared> byProblem = new HashMap<>();
    private final Map<List<Equation>, Shared> byEquations = new HashMap<>();

    private record Shared(SplitModel split, AdomianPolynomials polynomials, Map<SolverSpec, Derivation> derivations) {}

    /** Any set of the study will do: it gives the names that are taken, and the start. */
    public Derivations(Problem problem) {
        notation = new Notation(problem);
    }

    public Notation notation() {
        return notation;
    }

    /** The method must be a series method. */
    public Derivation of(SolverSpec spec, Problem problem) {
        Shared shared = shared(problem);
        return shared.derivations()
                .computeIfAbsent(spec, unused -> derive(spec, problem, shared.split(), shared.polynomials()));
    }

    /** Why two solvers must give the same numbers on this problem wherever both run, if they must. */
    public Optional<String> agreement(SolverSpec first, SolverSpec second, Problem problem) {
        return new Agreement(shared(problem).split()).between(first, second);
    }

    private Shared shared(Problem problem) {
        return byProblem.computeIfAbsent(problem, unused -> {
            SplitModel split = SplitModel.byStates(problem, notation);
            return byEquations.computeIfAbsent(
                    split.equations(), equations -> new Shared(split, new AdomianPolynomials(split), new HashMap<>()));
        });
    }

    private Derivation derive(SolverSpec spec, Problem problem, SplitModel split, AdomianPolynomials polynomials) {
        int order = spec.options().order();
        if (spec.method() == Method.DTM) {
            return new TransformScheme(SplitModel.byStatesAndTime(problem, notation)).upTo(order);
        }
        Working scheme = switch (spec.method()) {
            case ADM -> new DecompositionScheme(split, spec.options().lateForcing()).direct();
            case LADM -> new DecompositionScheme(split, spec.options().lateForcing()).laplace();
            case HPM -> new HomotopyScheme(split, polynomials, order).plain();
            case VHPM -> new HomotopyScheme(split, polynomials, order).variational();
            case VIM -> new IterationScheme(split).variational();
            case TAM -> new IterationScheme(split).temimiAnsari();
            default -> throw new IllegalArgumentException("No derivation for " + spec.method());
        };
        Recipe recipe = Recipe.of(spec);
        return new Derivation(
                scheme,
                recipe.iterates()
                        ? Working.NONE
                        : new PolynomialLists(split, polynomials).upTo(split.families(term -> true), order),
                new FirstComponents(split, polynomials, recipe).upTo(order, spec.method() == Method.LADM));
    }
}
