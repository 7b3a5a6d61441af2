package org.termwise.site.pages.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.report.derivation.NumericSeries;
import org.termwise.series.PowerSeries;
import org.termwise.site.document.Block;
import org.termwise.site.document.Prose;
import org.termwise.solver.registry.Method;
import org.termwise.solver.series.SeriesSolution;

/** A solver's result. Its leading terms are always in view, and a long one is given in full in a fold. */
final class PartialSums {
    private static final int MOST_TERMS_IN_VIEW = 11;
    private static final int MOST_TERMS_IN_VIEW_IN_ALL = 45;
    private static final int LEADING_TERMS = 4;
    private static final int MOST_STATES_IN_VIEW = 12;

    private final Computed computed;
    private final SeriesSolution solution;
    private final List<String> states;
    private final List<PowerSeries> sums;

    PartialSums(Computed computed) {
        this.computed = computed;
        solution = computed.solution();
        states = computed.states(LEADING_TERMS);
        sums = solution.partialSum(solution.order()).subList(0, states.size());
    }

    List<Block> blocks() {
        NumericSeries writer = computed.writer();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(Block.Tone.PLAIN, introduction())));
        int share = Math.max(LEADING_TERMS + 1, MOST_TERMS_IN_VIEW_IN_ALL / states.size());
        boolean isLong = new TermLimit(Math.min(share, MOST_TERMS_IN_VIEW)).cuts(sums);
        if (isLong || states.size() > MOST_STATES_IN_VIEW) {
            TermLimit leading = new TermLimit(isLong ? LEADING_TERMS : MOST_TERMS_IN_VIEW);
            blocks.add(new Block.Equations(lines(Math.min(states.size(), MOST_STATES_IN_VIEW), leading, writer)));
            blocks.add(new Block.Fold(
                    Prose.text(isLong ? "The series at length" : "The series of every state"),
                    atLength("sum", writer)));
        } else {
            blocks.addAll(atLength("sum", writer));
        }
        if (writer.order().isPresent()) {
            blocks.add(new Block.Fold(
                    Prose.text("The series in plain powers"), atLength("powers", writer.inPlainPowers())));
        }
        return blocks;
    }

    private Prose introduction() {
        int order = solution.order();
        Prose result;
        if (solution.iterates() || order == 0) {
            result = Prose.of(solution.iterates() ? "Iterate {} is" : "Component {} is", order);
        } else {
            result = Prose.of(
                    "The {} 0 {} {} {}",
                    computed.solver().spec().method() == Method.DTM ? "transforms" : "components",
                    order == 1 ? "and" : "to",
                    order,
                    computed.solver().spec().method() == Method.DTM ? "give" : "add up to");
        }
        if (!solution.isMultistage()) {
            return result;
        }
        return Prose.of(
                "The series is formed afresh in each stage, from the values at which the one before ended. "
                        + "What follows is the first stage, and the working is the same in every other. {}",
                result);
    }

    private List<Block> atLength(String name, NumericSeries writer) {
        TermLimit limit = TermLimit.within(computed.budget(), sums);
        List<Block> blocks = new ArrayList<>(
                List.of(new Block.Equations(computed.anchor(name), lines(states.size(), limit, writer))));
        if (limit.cuts(sums)) {
            blocks.add(Computed.aside("Cut short after {} terms.", limit.most()));
        }
        blocks.addAll(computed.leftOut(states));
        if (blocks.size() > 1 && !solution.isMultistage()) {
            blocks.add(Computed.aside("Every term is in {}.", Prose.link(Prose.code("results.json"), "results.json")));
        }
        return blocks;
    }

    private List<Block.Equation> lines(int count, TermLimit limit, NumericSeries writer) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Block.Equation(
                        ofTime(states.get(i)), "≈", limit.sum(sums.get(i), writer::inTime), Prose.EMPTY))
                .toList();
    }

    /** S(t). */
    static Formula ofTime(String state) {
        return Formulas.apply(Formulas.name(state), Formulas.symbol("t"));
    }
}
