package org.termwise.site.pages.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.termwise.expr.Expr;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.typeset.Formulas;
import org.termwise.model.Problem;
import org.termwise.report.SetReport;
import org.termwise.report.SolverReport;
import org.termwise.report.derivation.Derivations;
import org.termwise.report.derivation.Letter;
import org.termwise.report.derivation.Notation;
import org.termwise.report.derivation.NumericSeries;
import org.termwise.site.document.Anchors;
import org.termwise.site.document.Block;
import org.termwise.site.document.Page;
import org.termwise.site.document.Prose;
import org.termwise.site.pages.common.SetPages;
import org.termwise.site.pages.common.Wording;
import org.termwise.solver.registry.SolverSpec;
import org.termwise.solver.series.SeriesSolution;
import org.termwise.study.Study;

/** What the Series pages of one study say of each solver, in reading order. For one thread. */
final class SeriesSections {
    /** About 200 bytes of MathML each. A solver's share is kept between the two bounds below. */
    private static final int TERMS_ON_A_PAGE = 2000;

    private static final int FEWEST_TERMS = 150;
    private static final int MOST_TERMS = 600;

    private final Study study;
    private final Derivations derivations;
    private final SymbolSetter setter;
    private final Workings workings = new Workings();

    SeriesSections(Study study) {
        this.study = study;
        derivations = new Derivations(study.base());
        setter = new SymbolSetter(derivations.notation());
    }

    static List<SolverReport> seriesSolvers(SetReport set) {
        return set.solvers().stream()
                .filter(solver -> solver.solver().spec().method().family().isSeries())
                .toList();
    }

    /** The anchor of a solver's section. */
    static String anchor(String label) {
        return Anchors.of("series", label);
    }

    /** What a reader needs to know before the first formula. */
    List<Block> opening(SetReport set) {
        Notation notation = derivations.notation();
        List<Prose> sentences = new ArrayList<>();
        if (study.start() != 0) {
            Expr elapsed = Algebra.subtract(Algebra.TIME, Algebra.number(study.start()));
            sentences.add(Prose.of(
                    "Every series is in the time since the start, {}.",
                    Formulas.row(setter.set(notation.elapsed()), Formulas.EQUALS, Formulas.of(elapsed))));
        }
        if (study.model().orders().values().stream().anyMatch(order -> !Algebra.is(order, 1))) {
            sentences.add(Prose.of(
                    "{} is the Caputo derivative and {} the integral from the start, each with its order as a"
                            + " superscript.",
                    Formulas.symbol("D"),
                    setter.letter(Letter.INTEGRAL)));
        }
        NumericSeries.of(set.problem(), notation)
                .order()
                .ifPresent(order -> sentences.add(Prose.of(
                        "The order is written as a symbol, but the numbers hold for {} only.",
                        Formulas.row(
                                Formulas.of(order.symbol()),
                                Formulas.EQUALS,
                                Formulas.number(order.value(), NumericSeries.DIGITS)))));
        sentences.add(Prose.of("Coefficients are rounded to {} significant digits.", NumericSeries.DIGITS));
        sentences.add(Prose.text("How far a series can be trusted is judged between the table’s rows too."));
        return List.of(
                new Block.Paragraph(
                        Block.Tone.LEAD,
                        Prose.text(
                                "Each series method, worked out from the model’s equations: its result, the steps that"
                                        + " lead to it, and how it converges.")),
                new Block.Paragraph(Block.Tone.PLAIN, Prose.join(" ", sentences)));
    }

    /** One solver's result, notes and working. What is said of its convergence joins the notes, and the evidence comes last. */
    List<Block> of(SetReport set, SolverReport solver, List<Block> convergence) {
        SolverSpec spec = solver.solver().spec();
        List<Block> blocks = new ArrayList<>(List.of(Block.paragraph("{}.", Wording.method(spec))));
        if (!solver.solver().notes().isBlank()) {
            blocks.add(new Block.Markdown(solver.solver().notes()));
        }
        solver.solution()
                .failure()
                .ifPresent(sentence -> blocks.add(new Block.Paragraph(Block.Tone.WARNING, Prose.text(sentence))));
        if (!(solver.solution() instanceof SeriesSolution solution)) {
            return blocks;
        }
        int budget = Math.max(
                FEWEST_TERMS,
                Math.min(MOST_TERMS, TERMS_ON_A_PAGE / seriesSolvers(set).size()));
        Problem problem = set.problem();
        Computed computed = new Computed(
                solver.solver(), problem, solution, setter, NumericSeries.of(problem, derivations.notation()), budget);
        blocks.addAll(new PartialSums(computed).blocks());
        spec.options().pade().ifPresent(degrees -> blocks.addAll(new Approximants(computed, degrees).blocks()));
        List<Prose> notes = new ArrayList<>();
        List<Block> evidence = new ArrayList<>();
        for (Block block : convergence) {
            if (block instanceof Block.Paragraph paragraph) {
                notes.add(paragraph.text());
            } else {
                evidence.add(block);
            }
        }
        solution.remarks().forEach(remark -> notes.add(Prose.text(remark)));
        agreement(set, solver).ifPresent(notes::add);
        if (!notes.isEmpty()) {
            blocks.add(new Block.Paragraph(Block.Tone.NOTE, Prose.join(" ", notes)));
        }
        Prose here = link(solver.label() + Wording.inSet(study, set.name()), set, solver);
        blocks.addAll(workings.of(derivations.of(spec, problem), computed, here));
        blocks.addAll(new NumericComponents(computed).blocks());
        blocks.addAll(evidence);
        return blocks;
    }

    /** With the page's address even from the same page, since a heavy page is cut into parts. */
    private Prose link(String text, SetReport set, SolverReport solver) {
        return Prose.link(
                Prose.text(text), SetPages.file(study, Page.Tab.SERIES, set.name()) + "#" + anchor(solver.label()));
    }

    /** With the first solver above this one that is the same computation. */
    private Optional<Prose> agreement(SetReport set, SolverReport solver) {
        return seriesSolvers(set).stream()
                .takeWhile(other -> !other.label().equals(solver.label()))
                .filter(other -> other.solution() instanceof SeriesSolution)
                .flatMap(other -> derivations
                        .agreement(other.solver().spec(), solver.solver().spec(), set.problem())
                        .map(reason -> Prose.of(
                                "{} must agree with {} up to rounding, because {}.",
                                solver.label(),
                                link(other.label(), set, other),
                                reason))
                        .stream())
                .findFirst();
    }
}
