package org.termwise.site.pages.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.termwise.analysis.Analysis;
import org.termwise.analysis.Answer;
import org.termwise.analysis.Equilibria;
import org.termwise.analysis.Equilibria.Equilibrium;
import org.termwise.analysis.numeric.Eigenvalue;
import org.termwise.expr.Decimals;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.model.Problem;
import org.termwise.site.document.Anchors;
import org.termwise.site.document.Block;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;
import org.termwise.study.Study;

/** The equilibria of each set, with their eigenvalues and stability. */
final class EquilibriumBlocks {
    private static final int DIGITS = 6;
    private static final String DISEASE_FREE = "Disease-free";
    /** The tables of further sets are folded away. */
    private static final int OPEN_SETS = 1;

    private final Study study;
    private final Analysis analysis;

    /** What is shown for a set; sets whose views are equal share one. */
    private record View(List<Table.Column> columns, List<List<Cell>> rows, List<Prose> verdicts) {}

    private EquilibriumBlocks(Study study, Analysis analysis) {
        this.study = study;
        this.analysis = analysis;
    }

    static List<Block> of(Study study, Analysis analysis) {
        return new EquilibriumBlocks(study, analysis).blocks();
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        Map<View, List<String>> views = Phrases.grouped(
                analysis,
                set -> analysis.set(set)
                        .equilibria()
                        .value()
                        .filter(found -> !found.points().isEmpty())
                        .map(found -> view(set, found)));
        if (!views.isEmpty()) {
            blocks.add(method());
        }
        blocks.addAll(Phrases.bySet(analysis, this::remark));
        int count = 0;
        for (Map.Entry<View, List<String>> entry : views.entrySet()) {
            View view = entry.getKey();
            List<String> sets = entry.getValue();
            List<Block> shown = List.of(
                    new Table(Anchors.of("equilibria", sets.get(0)), caption(view, sets), view.columns(), view.rows()),
                    new Block.Bullets(view.verdicts()));
            blocks.addAll(count++ < OPEN_SETS ? shown : List.of(new Block.Fold(summary(sets), shown)));
        }
        return blocks;
    }

    private Prose caption(View view, List<String> sets) {
        boolean ambiguous = analysis.set(sets.get(0)).diseaseFree().value().isPresent()
                && !view.columns().get(1).equals(Table.Column.of(DISEASE_FREE));
        return Prose.of(
                "The equilibria found{}.{}",
                Phrases.inSets(analysis, sets),
                ambiguous ? " The first is the one that the initial values lead to without infection." : "");
    }

    private Prose summary(List<String> sets) {
        List<Equilibrium> points =
                analysis.set(sets.get(0)).equilibria().value().orElseThrow().points();
        long stable = points.stream()
                .filter(point -> point.stability() == Equilibria.Stability.STABLE)
                .count();
        return Prose.of("In {}: {} found, {} shown to be stable", Phrases.sets(sets), points.size(), stable);
    }

    private Block method() {
        Formula lambda = Formulas.symbol("λ");
        Formula alpha = Formulas.symbol("α");
        Formula sector = Formulas.row(
                new Formula.Fenced("|", Formulas.row(Formulas.symbol("arg"), Formulas.GAP, lambda), "|"),
                Formulas.sign(">"),
                alpha,
                Formulas.symbol("π"),
                Formulas.sign("/"),
                Formulas.number(2));
        return Block.paragraph(
                "The search for non-negative equilibria is numerical, and may miss some. An equilibrium is locally"
                        + " stable if {}.",
                study.sets().values().stream().anyMatch(Problem::isFractional)
                        ? Prose.of(
                                "every eigenvalue {} of the Jacobian has {}, where {} is the order (Matignon 1996)",
                                lambda,
                                sector,
                                alpha)
                        : Prose.text("every eigenvalue of the Jacobian has a negative real part"));
    }

    private Optional<Prose> remark(String set) {
        Answer<Equilibria> answer = analysis.set(set).equilibria();
        if (answer.value().isEmpty()) {
            return Phrases.reason(answer);
        }
        Equilibria found = answer.value().get();
        List<String> sentences = new ArrayList<>();
        if (found.points().isEmpty()) {
            sentences.add("A numerical search found no non-negative equilibrium, though it may miss some.");
        } else if (found.conserved() > 0) {
            sentences.add("The model conserves " + (found.conserved() == 1 ? "a total" : found.conserved() + " totals")
                    + " of its states, so the equilibria are not isolated: they move with the initial values. Each"
                    + " conserved total brings an eigenvalue 0, and stability is judged with the totals fixed.");
            if (analysis.set(set).diseaseFree().value().isPresent()) {
                sentences.add("The totals of the disease-free state leave the initial cases out.");
            }
        }
        if (found.more()) {
            sentences.add("The search stopped at its limit.");
        }
        return sentences.isEmpty() ? Optional.empty() : Optional.of(Prose.text(String.join(" ", sentences)));
    }

    private View view(String set, Equilibria found) {
        List<String> states = study.model().states();
        List<String> titles = titles(found.points());
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.of("State")));
        titles.forEach(title -> columns.add(Table.Column.of(title)));
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            List<Cell> row = new ArrayList<>(List.of(Cell.text("{}", Prose.name(states.get(i)))));
            for (Equilibrium equilibrium : found.points()) {
                // Twelve digits are sure, and let sets with the same equilibria share a table.
                row.add(Cell.number(Decimals.rounded(equilibrium.point()[i], 12).doubleValue(), DIGITS));
            }
            rows.add(row);
        }
        List<Prose> verdicts = IntStream.range(0, titles.size())
                .mapToObj(i -> verdict(titles.get(i), found.points().get(i), study.set(set)))
                .toList();
        return new View(columns, rows, verdicts);
    }

    /** "Disease-free" and "Endemic", numbered where there are several of a kind. */
    private List<String> titles(List<Equilibrium> points) {
        List<String> states = study.model().states();
        List<String> kinds = points.stream()
                .map(equilibrium -> study.infected().isEmpty()
                        ? "Equilibrium"
                        : study.infected().stream()
                                        .allMatch(state -> equilibrium.point()[states.indexOf(state)] == 0)
                                ? DISEASE_FREE
                                : "Endemic")
                .toList();
        return IntStream.range(0, kinds.size())
                .mapToObj(i -> Collections.frequency(kinds, kinds.get(i)) == 1
                        ? kinds.get(i)
                        : kinds.get(i) + " " + Collections.frequency(kinds.subList(0, i + 1), kinds.get(i)))
                .toList();
    }

    private static Prose verdict(String title, Equilibrium equilibrium, Problem problem) {
        boolean byOrder = equilibrium.stability() == Equilibria.Stability.STABLE
                && problem.isFractional()
                && equilibrium.eigenvalues().stream().anyMatch(value -> value.real() > value.doubt());
        String why = switch (equilibrium.stability()) {
            case STABLE -> byOrder ? " At order 1 it would be unstable." : "";
            case UNSTABLE -> "";
            case CRITICAL -> " An eigenvalue lies on the edge of the stable region, or too near it to tell.";
            case NOT_SMOOTH -> " The right-hand side is not smooth there.";
            case MIXED_ORDERS -> " The states differ in order, so the eigenvalues do not decide it.";
        };
        String word = switch (equilibrium.stability()) {
            case STABLE -> "stable";
            case UNSTABLE -> "unstable";
            default -> "stability unknown";
        };
        return Prose.of(
                "{}{}{}{}",
                Prose.strong(Prose.of("{}: {}.", title, word)),
                equilibrium.isolated() ? "" : " It is not isolated, but one of a continuum of equilibria.",
                why,
                eigenvalues(equilibrium.eigenvalues()));
    }

    /** A conjugate pair is written once, with ±. */
    private static Prose eigenvalues(List<Eigenvalue> values) {
        List<Prose> written = values.stream()
                .filter(value -> value.imaginary() >= 0)
                .map(value -> value.imaginary() == 0
                        ? Prose.number(value.real(), 4)
                        : Prose.of(
                                "{}\u00a0±\u00a0{}{}",
                                Prose.number(value.real(), 4),
                                Prose.number(value.imaginary(), 4),
                                Formulas.symbol("i")))
                .toList();
        return values.isEmpty()
                ? Prose.EMPTY
                : Prose.of(values.size() == 1 ? " Eigenvalue: {}." : " Eigenvalues: {}.", Prose.join(", ", written));
    }
}
