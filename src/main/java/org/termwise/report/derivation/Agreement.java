package org.termwise.report.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.termwise.solver.Options;
import org.termwise.solver.registry.Family;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;

/** Decides when two series methods are one computation under two names. */
final class Agreement {
    private final boolean unforced;
    private final boolean linear;
    private final boolean hasTime;

    Agreement(SplitModel model) {
        unforced = model.isComplete() && !model.isForced();
        linear = model.isComplete() && model.isLinear();
        hasTime = model.hasTime();
    }

    /** The reason, as a clause that can follow "because". */
    Optional<String> between(SolverSpec first, SolverSpec second) {
        if (!comparable(first, second)) {
            return Optional.empty();
        }
        Recipe one = Recipe.of(first);
        Recipe other = Recipe.of(second);
        List<String> reasons = new ArrayList<>();
        if (isTransform(first) != isTransform(second)) {
            if (hasTime) {
                return Optional.empty();
            }
            reasons.add("the time does not appear in the equations");
        }
        if (one.startsForced() != other.startsForced()) {
            if (!unforced) {
                return Optional.empty();
            }
            reasons.add("the model has no forcing");
        }
        if (one.iterates() != other.iterates()) {
            if (!linear && first.options().order() > 1) {
                return Optional.empty();
            }
            reasons.add(
                    linear
                            ? "the model is linear"
                            : "an iterate differs from a sum of components only from order 2 on");
        }
        return Optional.of(reasons.isEmpty() ? identity(first, second) : String.join(" and ", reasons));
    }

    /** The transform drops no power, so it equals a method that does only if that one has none to drop. */
    private static boolean comparable(SolverSpec first, SolverSpec second) {
        Options one = first.options();
        Options other = second.options();
        boolean sameCut = (isTransform(first) || isTransform(second))
                ? Stream.of(first, second)
                        .allMatch(spec -> isTransform(spec)
                                || one.order() <= spec.options().degree())
                : one.degree() == other.degree();
        return first.method().family().isSeries()
                && second.method().family().isSeries()
                && sameCut
                && one.order() == other.order()
                && one.pade().equals(other.pade())
                && one.step().equals(other.step());
    }

    private static boolean isTransform(SolverSpec spec) {
        return spec.method() == Method.DTM;
    }

    private static String identity(SolverSpec first, SolverSpec second) {
        long decompositions = Stream.of(first, second)
                .filter(spec -> spec.method().family() == Family.DECOMPOSITION)
                .count();
        if (first.method() == second.method()) {
            return "they are the same method";
        } else if (decompositions == 2) {
            return "the Laplace transform is only another way to take the same integrals";
        }
        return decompositions == 1
                ? "a decomposition with its forcing in component 1 has the recurrence of the homotopy"
                : "with the multiplier −1 the correction functional gives the same homotopy";
    }
}
