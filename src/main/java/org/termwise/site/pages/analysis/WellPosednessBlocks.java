package org.termwise.site.pages.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.termwise.analysis.Analysis;
import org.termwise.analysis.Answer;
import org.termwise.analysis.Positivity;
import org.termwise.analysis.Roughness;
import org.termwise.expr.typeset.Formulas;
import org.termwise.model.Problem;
import org.termwise.site.document.Block;
import org.termwise.site.document.Prose;
import org.termwise.study.Study;

/** Whether a solution exists, is unique, and stays non-negative. */
final class WellPosednessBlocks {
    private static final int MOST_TERMS_NAMED = 4;

    private WellPosednessBlocks() {}

    static List<Block> of(Study study, Analysis analysis) {
        List<Block> blocks = new ArrayList<>(Phrases.bySet(analysis, set -> {
            Answer<List<Roughness>> roughness = analysis.set(set).roughness();
            return roughness.value().map(WellPosednessBlocks::smoothness).or(() -> Phrases.reason(roughness));
        }));
        blocks.addAll(Phrases.bySet(
                analysis, set -> Optional.of(positivity(analysis.set(set).positivity(), study.set(set)))));
        if (!analysis.boundaries().isEmpty()) {
            blocks.add(new Block.Fold(
                    Prose.text("The rate of each state where it is 0"), List.of(boundaries(study, analysis))));
        }
        return blocks;
    }

    private static Prose smoothness(List<Roughness> parts) {
        String smooth =
                "The right-hand side is smooth about the initial values, so a solution exists and is unique, at least"
                        + " for a while.";
        if (parts.isEmpty()) {
            return Prose.text(smooth);
        }
        List<Roughness> here = parts.stream()
                .filter(part -> part.kind() != Roughness.Kind.ELSEWHERE)
                .toList();
        if (here.isEmpty()) {
            return Prose.of("{} It is not smooth everywhere: {}.", smooth, causes(parts));
        }
        boolean lipschitz = here.stream()
                .allMatch(part -> part.kind() == Roughness.Kind.CORNER
                        || (part.kind() != Roughness.Kind.UNDEFINED && !part.inStates()));
        return Prose.of(
                "The right-hand side is not smooth at the initial values: {}. {}",
                causes(here),
                lipschitz
                        ? "Wherever it is defined nearby, its slope in the states is bounded, which is enough for a"
                                + " solution to be unique."
                        : "The usual theorem on existence and uniqueness does not apply.");
    }

    private static Prose causes(List<Roughness> parts) {
        return Prose.list(parts.stream()
                .limit(MOST_TERMS_NAMED)
                .map(part -> Prose.of(
                        switch (part.kind()) {
                            case UNDEFINED -> "{} has no value";
                            case JUMP -> "{} jumps";
                            case STEEP -> "{} takes a root of 0";
                            case CORNER -> "{} has a corner, in itself or in a derivative";
                            case ELSEWHERE -> "{} can switch";
                        },
                        part.term()))
                .toList());
    }

    private static Prose positivity(Positivity positivity, Problem problem) {
        if (positivity.witness().isPresent()) {
            return violation(positivity.witness().get(), problem);
        } else if (positivity.status() == Positivity.Status.PROVED) {
            return Prose.of(
                    "Positivity is {}: wherever a state is 0 and no other is negative, its rate is not negative. States"
                            + " that all start non-negative stay so, as long as the solution is unique.",
                    Prose.strong(Prose.text("proved")));
        }
        return Prose.of(
                "Positivity is {}: {}.",
                Prose.strong(Prose.text("unknown")),
                positivity.unproved().isEmpty()
                        ? Prose.text("the check reached its limit on work")
                        : Prose.of(
                                "the signs of the terms do not settle it for {}, and no counterexample was found",
                                Phrases.names(positivity.unproved())));
    }

    private static Prose violation(Positivity.Witness witness, Problem problem) {
        List<Prose> values = new ArrayList<>();
        witness.time().ifPresent(time -> values.add(Prose.math(Phrases.equals(Formulas.symbol("t"), time))));
        values.add(Prose.math(Phrases.equals(Formulas.name(witness.state()), 0)));
        witness.point().forEach((state, value) -> values.add(Prose.math(Phrases.equals(Formulas.name(state), value))));
        if (witness.point().size() + 1 < problem.dimension()) {
            values.add(Prose.text("every other state at 0"));
        }
        return Prose.of(
                "Positivity is {}: with {}, the rate of {} is {}, which takes it below 0. The solution from the study’s"
                        + " initial values need not come to such a point.",
                Prose.strong(Prose.text("violated")),
                Prose.list(values),
                Prose.name(witness.state()),
                witness.rate());
    }

    private static Block boundaries(Study study, Analysis analysis) {
        List<Block.Equation> lines = new ArrayList<>();
        analysis.boundaries()
                .forEach((state, rate) -> lines.add(new Block.Equation(
                        Formulas.derivative(Formulas.name(state), study.model().order(state)),
                        "=",
                        Formulas.of(rate),
                        Prose.of("at {}", Phrases.equals(Formulas.name(state), 0)))));
        return new Block.Equations("boundary-rates", lines);
    }
}
