package org.termwise.site.pages.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.termwise.analysis.Analysis;
import org.termwise.analysis.ClosedForms;
import org.termwise.analysis.Reproduction;
import org.termwise.analysis.SetAnalysis;
import org.termwise.expr.Builtin;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.typeset.Digits;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.site.document.Block;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;
import org.termwise.study.Study;

/** R0 for each set, and how the next-generation matrix gives it. */
final class ReproductionBlocks {
    private static final int LARGEST_MATRIX = 10;

    private final Study study;
    private final Analysis analysis;
    private final Map<String, Reproduction> found = new LinkedHashMap<>();

    private ReproductionBlocks(Study study, Analysis analysis) {
        this.study = study;
        this.analysis = analysis;
        analysis.sets().forEach((name, set) -> set.reproduction().value().ifPresent(r0 -> found.put(name, r0)));
    }

    static List<Block> of(Study study, Analysis analysis) {
        return new ReproductionBlocks(study, analysis).blocks();
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        if (!found.isEmpty()) {
            blocks.addAll(values());
        }
        blocks.addAll(Phrases.bySet(analysis, this::reservation));
        if (!found.isEmpty()) {
            analysis.closedForms().flatMap(ClosedForms::r0).ifPresent(r0 -> blocks.addAll(formula(r0)));
            blocks.addAll(Phrases.bySet(analysis, this::closedPopulation));
            blocks.add(new Block.Fold(Prose.text("The next-generation matrix"), working()));
            blocks.addAll(SensitivityBlocks.of(study, analysis));
        }
        return blocks;
    }

    private Optional<Prose> reservation(String name) {
        SetAnalysis set = analysis.set(name);
        return Phrases.reason(set.diseaseFree())
                .map(why -> Prose.of("No disease-free state was found, so {} is not given. {}", Phrases.R0, why))
                .or(() ->
                        Phrases.reason(set.reproduction()).map(why -> Prose.of("{} is not given. {}", Phrases.R0, why)))
                .or(() -> set.reproduction()
                        .value()
                        .flatMap(Reproduction::caveat)
                        .map(why -> Prose.of("This {} need not be a threshold. {}", Phrases.R0, Phrases.reason(why))));
    }

    /** Papers often count the whole of a closed population as susceptible, and so get another number. */
    private Optional<Prose> closedPopulation(String set) {
        return analysis.set(set)
                .equilibria()
                .value()
                .filter(equilibria -> equilibria.conserved() > 0 && found.containsKey(set))
                .map(unused ->
                        Prose.text("A total is conserved, so the disease-free state depends on the initial values. The"
                                + " initial cases are left out of it, and not counted as susceptible."));
    }

    private List<Block> values() {
        Map<Digits, List<String>> distinct =
                Phrases.grouped(analysis, set -> analysis.set(set).r0().map(value -> Digits.significant(value, 6)));
        if (distinct.size() == 1) {
            double value = found.values().iterator().next().value();
            return List.of(Block.paragraph(
                    "The basic reproduction number is {}{}{}",
                    Phrases.equals(Phrases.R0, value),
                    found.size() == study.sets().size()
                            ? Prose.EMPTY
                            : Prose.of(" in {}", Phrases.sets(List.copyOf(found.keySet()))),
                    isThreshold() ? meaning(value) : "."));
        }
        List<List<Cell>> rows = new ArrayList<>();
        found.forEach((set, r0) -> rows.add(List.of(Cell.text("{}", set), Cell.number(r0.value(), 6))));
        return List.of(new Table(
                "R0",
                Prose.text("The basic reproduction number of each set."
                        + (isThreshold() ? " A small outbreak grows above 1, and dies out below 1." : "")),
                List.of(Table.Column.of("Set"), Table.Column.of("{}", Phrases.R0)),
                rows));
    }

    private boolean isThreshold() {
        return found.values().stream().allMatch(r0 -> r0.caveat().isEmpty());
    }

    private static String meaning(double r0) {
        if (Math.abs(r0 - 1) < 5e-6) {
            return ", which is at the threshold.";
        }
        return r0 > 1
                ? ". It is above 1, so a small outbreak grows."
                : ". It is below 1, so a small outbreak dies out.";
    }

    private List<Block> formula(Expr r0) {
        List<Expr> parts = rivals(r0);
        List<Block.Equation> lines = new ArrayList<>();
        for (Expr part : parts) {
            lines.add(new Block.Equation(
                    parts.size() == 1 ? Phrases.R0 : Formulas.indexed(Phrases.R0, Formulas.number(lines.size() + 1)),
                    starred(part)));
        }
        if (parts.size() > 1) {
            Formula[] names = lines.stream().map(Block.Equation::left).toArray(Formula[]::new);
            lines.add(0, new Block.Equation(Phrases.R0, Formulas.apply(Formulas.symbol("max"), names)));
        }
        Block formula = new Block.Equations("R0-formula", lines);
        return Exprs.mentions(r0, study.model().states())
                ? List.of(formula, Block.paragraph("A star marks a disease-free value."))
                : List.of(formula);
    }

    /** The arguments of a maximum, one for each strain or host, which get a line each. */
    private static List<Expr> rivals(Expr r0) {
        return r0 instanceof Expr.Call call && call.function() == Builtin.MAX
                ? call.arguments().stream()
                        .flatMap(argument -> rivals(argument).stream())
                        .toList()
                : List.of(r0);
    }

    private List<Block> working() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(Block.paragraph(
                "{} is the spectral radius of {} (van den Driessche and Watmough 2002). The rate of an infected state"
                        + " is its new infections less its other net losses. {} and {} are the Jacobians of these two"
                        + " parts in {}, at the disease-free state. {}",
                Phrases.R0,
                Formulas.row(matrix("F"), Formulas.sup(matrix("V"), Formulas.number(-1))),
                matrix("F"),
                matrix("V"),
                Phrases.names(study.infected()),
                study.newInfections().isEmpty()
                        ? "New infections are the terms that hold an uninfected state:"
                        : "The study gives the new infections:"));
        blocks.add(newInfections());
        if (study.infected().size() <= LARGEST_MATRIX) {
            analysis.closedForms().ifPresent(forms -> blocks.addAll(inSymbols(forms)));
            Phrases.grouped(
                            analysis,
                            set -> analysis.set(set)
                                    .reproduction()
                                    .value()
                                    .map(r0 -> pair(numbers(r0.f()), numbers(r0.v()))))
                    .forEach((pair, sets) -> {
                        blocks.add(Block.paragraph("In numbers{}:", Phrases.inSets(analysis, sets)));
                        blocks.add(new Block.Equations(pair));
                    });
        }
        return blocks;
    }

    private Block newInfections() {
        List<Block.Equation> lines = new ArrayList<>();
        for (int i = 0; i < study.infected().size(); i++) {
            Expr rate = analysis.newInfections().get(i);
            if (!Algebra.is(rate, 0)) {
                lines.add(new Block.Equation(
                        Formulas.sub(matrix("F"), Formulas.name(study.infected().get(i))), Formulas.of(rate)));
            }
        }
        return new Block.Equations("new-infections", lines);
    }

    private List<Block> inSymbols(ClosedForms forms) {
        List<Block.Equation> lines = new ArrayList<>(pair(symbols(forms.f()), symbols(forms.v())));
        forms.diseaseFree()
                .forEach(
                        (state, value) -> lines.add(new Block.Equation(starred(new Expr.Name(state)), starred(value))));
        boolean stars = !forms.diseaseFree().isEmpty()
                || Stream.concat(forms.f().stream(), forms.v().stream())
                        .flatMap(List::stream)
                        .anyMatch(entry -> Exprs.mentions(entry, study.model().states()));
        return List.of(
                Block.paragraph(stars ? "In symbols, with a star for a disease-free value:" : "In symbols:"),
                new Block.Equations("next-generation", lines));
    }

    private List<Block.Equation> pair(List<List<Formula>> f, List<List<Formula>> v) {
        Function<List<List<Formula>>, Formula> entries =
                rows -> rows.size() == 1 ? rows.get(0).get(0) : Formulas.matrix(rows);
        return List.of(
                new Block.Equation(matrix("F"), entries.apply(f)), new Block.Equation(matrix("V"), entries.apply(v)));
    }

    /** Both letters get a hat if the model uses either, as for the vaccinated or a virus. */
    private Formula matrix(String letter) {
        boolean taken = Stream.concat(study.model().quantities().stream(), study.base().parameters().keySet().stream())
                .anyMatch(name -> name.equals("F") || name.equals("V"));
        return taken ? new Formula.Accented(Formulas.symbol(letter), Formula.Accent.HAT) : Formulas.symbol(letter);
    }

    private static List<List<Formula>> numbers(double[][] matrix) {
        return Arrays.stream(matrix)
                .map(row -> Arrays.stream(row)
                        .mapToObj(entry -> Formulas.number(entry, 5))
                        .toList())
                .toList();
    }

    private List<List<Formula>> symbols(List<List<Expr>> matrix) {
        return matrix.stream()
                .map(row -> row.stream().map(this::starred).toList())
                .toList();
    }

    private Formula starred(Expr expr) {
        return Formulas.of(
                expr,
                name -> study.model().equations().containsKey(name)
                        ? Formulas.sup(Formulas.name(name), Formulas.sign("∗"))
                        : Formulas.name(name));
    }
}
