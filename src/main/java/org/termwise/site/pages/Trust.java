package org.termwise.site.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.termwise.expr.typeset.Digits;
import org.termwise.report.SetReport;
import org.termwise.report.SolverReport;
import org.termwise.site.document.Block;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;
import org.termwise.solver.reference.Reference;
import org.termwise.study.Study;

/** How far each solver of a set can be trusted, and what the reference is worth. */
record Trust(Study study, SetReport set) {
    /** Beyond this many solvers, a sentence counts them and leaves their names to the table. */
    private static final int MOST_NAMED = 6;

    /** One or two sentences: which solvers hold to the end, and until when the others do. */
    Prose answer() {
        if (set.solvers().isEmpty()) {
            return Prose.text("This study names no solver, so it shows the reference solution alone.");
        }
        Map<OptionalDouble, List<SolverReport>> byTime = new TreeMap<>(
                Comparator.comparingDouble((OptionalDouble until) -> -until.orElse(Double.NEGATIVE_INFINITY)));
        set.solvers().stream()
                .filter(SolverReport::hasValues)
                .forEach(solver -> byTime.computeIfAbsent(beyondStart(solver), unused -> new ArrayList<>())
                        .add(solver));
        List<Prose> clauses = new ArrayList<>();
        byTime.forEach((until, solvers) -> clauses.add(clause(solvers, until, clauses.isEmpty())));
        List<SolverReport> failed =
                set.solvers().stream().filter(solver -> !solver.hasValues()).toList();
        List<Prose> sentences = new ArrayList<>();
        if (!clauses.isEmpty()) {
            sentences.add(Prose.of(
                    "{}.",
                    Prose.join(
                            "; ",
                            clauses.size() > 4
                                    ? List.of(clauses.get(0), Prose.text("the others leave that band earlier"))
                                    : clauses)));
        }
        if (!failed.isEmpty()) {
            sentences.add(Prose.of("{} could not run.", names(failed)));
        }
        return Prose.join(" ", sentences);
    }

    /** Every method is right at the start, which says nothing for it. */
    private OptionalDouble beyondStart(SolverReport solver) {
        return solver.validUntil().stream()
                .filter(until -> until > study.start() || until == study.end())
                .findFirst();
    }

    private Prose clause(List<SolverReport> solvers, OptionalDouble until, boolean first) {
        boolean one = solvers.size() == 1;
        Prose band = Prose.of("{}% of the reference", 100 * study.accuracy());
        if (until.isEmpty()) {
            double firstRow = Arrays.stream(study.rows())
                    .filter(t -> t > study.start())
                    .findFirst()
                    .orElse(study.start());
            return Prose.of(
                    "{} {} {} even at {}",
                    names(solvers),
                    one ? "is" : "are",
                    first ? Prose.of("not within {}", band) : "outside that band",
                    Wording.at(firstRow));
        }
        Prose when = Prose.of(
                until.getAsDouble() == study.end() ? "throughout, up to {}" : "up to {}",
                Wording.at(until.getAsDouble()));
        return first
                ? Prose.of("{} {} within {} {}", names(solvers), one ? "stays" : "stay", band, when)
                : Prose.of("{} {}", names(solvers), when);
    }

    private static Prose names(List<SolverReport> solvers) {
        return solvers.size() > MOST_NAMED
                ? Prose.of("{} solvers", solvers.size())
                : Prose.list(solvers.stream()
                        .map(solver -> Prose.text(solver.label()))
                        .toList());
    }

    /** The table of solvers with their failures, or nothing without solvers. */
    List<Block> table() {
        if (set.solvers().isEmpty()) {
            return List.of();
        }
        Prose caption = Prose.of(
                "Each solver against the reference{}. The error is the largest in any state and table row, as a share"
                        + " of that state’s largest value. A solver is valid while that share stays within {}.",
                Wording.inSet(study, set.name()),
                Digits.significant(study.accuracy(), 6));
        List<Table.Column> columns = Stream.of("Solver", "Valid until", "Largest error", "Method")
                .map(Table.Column::of)
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(new Table(
                "solvers",
                caption,
                columns,
                set.solvers().stream().map(this::row).toList())));
        for (SolverReport solver : set.solvers()) {
            solver.solution()
                    .failure()
                    .ifPresent(why -> blocks.add(new Block.Paragraph(
                            Block.Tone.NOTE,
                            Prose.of(
                                    "{} {}",
                                    Prose.strong(Prose.text(solver.label()
                                            + (solver.hasValues() ? " stopped early." : " could not run."))),
                                    why))));
        }
        return blocks;
    }

    private List<Cell> row(SolverReport solver) {
        OptionalDouble until = solver.validUntil();
        Cell valid = until.isEmpty()
                ? Cell.text(solver.hasValues() ? "not at all" : "failed")
                : Cell.text(
                        until.getAsDouble() == study.end()
                                ? "{}, the end"
                                : until.getAsDouble() == study.start() ? "{}, the start" : "{}",
                        Wording.at(until.getAsDouble()));
        return List.of(
                Cell.text("{}", solver.label()),
                valid,
                Cell.error(solver.largestError()),
                new Cell.Text(Wording.method(solver.solver().spec())));
    }

    Block reference() {
        Reference reference = set.reference();
        Prose estimate = reference.errorEstimate() < Math.ulp(1.0) ? Prose.text("Its error is no more than rounding error.") : Double.isFinite(reference.errorEstimate()) ? Prose.of(
                        "Its estimated error is {} of each state’s largest value.",
                        Digits.scientific(reference.errorEstimate(), 2))
                : Prose.text("Its error could not be estimated.");
        return new Block.Paragraph(
                Block.Tone.ASIDE,
                Prose.of(
                        "{} {} {}",
                        Prose.strong(Prose.text("Reference: " + reference.method() + ".")),
                        reference.description(),
                        estimate));
    }

    static List<Block> warnings(List<String> sentences) {
        return sentences.stream()
                .<Block>map(sentence -> new Block.Paragraph(Block.Tone.WARNING, Prose.text(sentence)))
                .toList();
    }
}
