package org.termwise.site.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.termwise.expr.typeset.Digits;
import org.termwise.report.SetReport;
import org.termwise.report.SolverReport;
import org.termwise.site.document.Block;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;
import org.termwise.site.pages.common.Wording;
import org.termwise.solver.reference.Reference;
import org.termwise.study.Study;

/** How far each solver of a set can be trusted, and what the reference is worth. */
record Trust(Study study, SetReport set) {
    /** Beyond this many solvers, a sentence counts them and leaves their names to the table. */
    private static final int MOST_NAMED = 6;

    private static final int MOST_CLAUSES = 4;

    /** One sentence for the solvers that are valid for a while, one for those that never are, and one for failures. */
    Prose answer() {
        if (set.solvers().isEmpty()) {
            return Prose.text("This study names no solver, so it shows the reference solution alone.");
        }
        Map<Double, List<SolverReport>> byTime = new TreeMap<>(Comparator.reverseOrder());
        List<SolverReport> never = new ArrayList<>();
        List<SolverReport> failed = new ArrayList<>();
        for (SolverReport solver : set.solvers()) {
            OptionalDouble until = beyondStart(solver);
            if (until.isPresent()) {
                byTime.computeIfAbsent(until.getAsDouble(), unused -> new ArrayList<>())
                        .add(solver);
            } else {
                (solver.hasValues() ? never : failed).add(solver);
            }
        }
        List<Prose> sentences = new ArrayList<>(List.of(valid(byTime)));
        if (!never.isEmpty()) {
            sentences.add(outside(never));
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

    private Prose valid(Map<Double, List<SolverReport>> byTime) {
        List<Prose> clauses = new ArrayList<>();
        byTime.forEach((until, solvers) -> {
            String reach = until == study.end()
                    ? "throughout, up to"
                    : until == lastReferenceRow() ? "as far as the reference goes, up to" : "until";
            clauses.add(Prose.of(
                    "{} {} {}",
                    clauses.isEmpty() ? Prose.of("{} valid", subject(solvers)) : names(solvers),
                    reach,
                    Wording.at(until)));
        });
        if (clauses.size() > MOST_CLAUSES) {
            return Prose.of("{}; the others lose their accuracy sooner.", clauses.get(0));
        }
        return clauses.isEmpty() ? Prose.EMPTY : Prose.of("{}.", Prose.join("; ", clauses));
    }

    private Prose outside(List<SolverReport> solvers) {
        double firstRow = Arrays.stream(study.rows())
                .filter(t -> t > study.start())
                .findFirst()
                .orElse(study.start());
        return Prose.of(
                firstRow <= lastReferenceRow()
                        ? "{} not valid even at {}."
                        : "{} not judged: the reference ends before {}.",
                subject(solvers),
                Wording.at(firstRow));
    }

    /** The reference stops short of the end where the solution blows up. */
    private double lastReferenceRow() {
        return IntStream.range(0, study.rows().length)
                .filter(row -> Double.isFinite(set.rows().of(0)[row]))
                .mapToDouble(row -> study.rows()[row])
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    private static Prose subject(List<SolverReport> solvers) {
        return Prose.of("{} {}", names(solvers), solvers.size() == 1 ? "is" : "are");
    }

    private static Prose names(List<SolverReport> solvers) {
        return solvers.size() > MOST_NAMED
                ? Prose.of("{} and {} other solvers", solvers.get(0).label(), solvers.size() - 1)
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
                "Each solver against the reference{}. An error is a percentage of its state’s largest value, taken at"
                        + " the study’s {}. A solver is valid while every error is within {}%.",
                Wording.inSet(study, set.name()),
                Wording.count(study.rows().length, "table time"),
                100 * study.accuracy());
        List<Table.Column> columns = Stream.of("Solver", "Valid until", "Largest % error", "Method")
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
                Cell.percent(100 * solver.largestError()),
                new Cell.Text(Wording.method(solver.solver().spec())));
    }

    Block reference() {
        Reference reference = set.reference();
        Prose estimate = reference.errorEstimate() < Math.ulp(1.0)
                ? Prose.text("Its error is no more than rounding error.")
                : Double.isFinite(reference.errorEstimate())
                        ? Prose.of(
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
