package org.termwise.site.pages.series;

import java.util.List;
import org.termwise.model.Problem;
import org.termwise.report.derivation.Notation;
import org.termwise.report.derivation.NumericSeries;
import org.termwise.site.document.Anchors;
import org.termwise.site.document.Block;
import org.termwise.site.document.Prose;
import org.termwise.solver.series.SeriesSolution;
import org.termwise.study.LabelledSolver;

/**
 * A series solver's numbers on one set, with the means to write them.
 *
 * @param budget how many terms each part of its section may show
 */
record Computed(
        LabelledSolver solver,
        Problem problem,
        SeriesSolution solution,
        SymbolSetter setter,
        NumericSeries writer,
        int budget) {
    Notation notation() {
        return setter.notation();
    }

    String anchor(String part) {
        return Anchors.of(part, solver.label());
    }

    /** The first states, as many as so many lines each leave room for. */
    List<String> states(int linesEach) {
        return problem.states().subList(0, Math.min(problem.dimension(), Math.max(1, budget / linesEach)));
    }

    /** A sentence if some states are left out. */
    List<Block> leftOut(List<String> shown) {
        return shown.size() == problem.dimension()
                ? List.of()
                : List.of(aside("Shown for the first {} of the {} states.", shown.size(), problem.dimension()));
    }

    static Block aside(String sentence, Object... values) {
        return new Block.Paragraph(Block.Tone.ASIDE, Prose.of(sentence, values));
    }
}
