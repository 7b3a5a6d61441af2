package org.termwise.site.pages.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.termwise.expr.Expr;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.report.derivation.Letter;
import org.termwise.series.Pade;
import org.termwise.series.PowerSeries;
import org.termwise.site.document.Block;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;
import org.termwise.solver.Options;

/** The Padé approximants, each as a numerator and a denominator so that its lines can wrap, and their poles. */
final class Approximants {
    private static final int MOST_POLES = 6;
    private static final int POLE_DIGITS = 5;

    private final Computed computed;
    private final Options.Pade asked;
    private final List<String> states;
    private final List<Pade> approximants;

    Approximants(Computed computed, Options.Pade asked) {
        this.computed = computed;
        this.asked = asked;
        states = computed.states(asked.numerator() + asked.denominator() + 2);
        approximants = computed.solution().approximants().subList(0, states.size());
    }

    List<Block> blocks() {
        if (approximants.stream().allMatch(pade -> pade.denominatorDegree() == 0)) {
            return polynomials();
        }
        List<Block> blocks = new ArrayList<>();
        String first = states.get(0);
        blocks.add(Block.paragraph(
                "The values come from the [{}/{}] Padé approximant of each series, such as {}, with",
                asked.numerator(),
                asked.denominator(),
                Formulas.row(
                        PartialSums.ofTime(first),
                        Formulas.sign("≈"),
                        part(Letter.NUMERATOR, first),
                        Formulas.sign("/"),
                        part(Letter.DENOMINATOR, first))));
        blocks.add(new Block.Equations(computed.anchor("pade"), lines()));
        blocks.addAll(computed.leftOut(states));
        if (approximants.stream().anyMatch(this::isLowered)) {
            blocks.add(Computed.aside(
                    "Where lower degrees match the series as well as those asked for, the lower ones are taken."));
        }
        blocks.add(poles());
        return blocks;
    }

    private List<Block> polynomials() {
        List<Block.Equation> lines = IntStream.range(0, states.size())
                .mapToObj(i -> new Block.Equation(
                        PartialSums.ofTime(states.get(i)),
                        "≈",
                        whole(approximants.get(i).numerator()),
                        Prose.EMPTY))
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(
                Block.paragraph(
                        "The values come from the [{}/{}] Padé approximant of each series. Here it has the denominator"
                                + " 1, and so no poles:",
                        asked.numerator(),
                        asked.denominator()),
                new Block.Equations(computed.anchor("pade"), lines)));
        blocks.addAll(computed.leftOut(states));
        return blocks;
    }

    private Formula whole(PowerSeries polynomial) {
        return new TermLimit(polynomial.size()).sum(polynomial, computed.writer()::asPower);
    }

    private boolean isLowered(Pade pade) {
        return pade.numeratorDegree() < asked.numerator() || pade.denominatorDegree() < asked.denominator();
    }

    private List<Block.Equation> lines() {
        List<Block.Equation> lines = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            Pade pade = approximants.get(i);
            lines.add(new Block.Equation(part(Letter.NUMERATOR, states.get(i)), whole(pade.numerator())));
            lines.add(new Block.Equation(part(Letter.DENOMINATOR, states.get(i)), whole(pade.denominator())));
        }
        return lines;
    }

    private Formula part(Letter letter, String state) {
        return Formulas.sub(computed.setter().letter(letter), Formulas.name(state));
    }

    private Table poles() {
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            Pade pade = approximants.get(i);
            rows.add(List.of(
                    new Cell.Text(Prose.name(states.get(i))),
                    Cell.text("[{}/{}]", pade.numeratorDegree(), pade.denominatorDegree()),
                    new Cell.Text(poles(pade))));
        }
        Expr variable = computed.writer()
                .asPower(new PowerSeries.Term(approximants.get(0).unit(), 1));
        return new Table(
                computed.anchor("poles"),
                Prose.of(
                        "The poles of the approximants of {}, as values of {}, the nearest first.",
                        computed.solver().label(),
                        variable),
                List.of(Table.Column.of("State"), Table.Column.of("Degrees"), Table.Column.of("Poles")),
                rows);
    }

    /** A conjugate pair is written once. */
    private static Prose poles(Pade pade) {
        List<Prose> poles = pade.poles().stream()
                .filter(pole -> pole.imaginary() >= 0)
                .map(Approximants::pole)
                .toList();
        if (poles.size() > MOST_POLES) {
            return Prose.of("{} and others", Prose.join(", ", poles.subList(0, MOST_POLES)));
        }
        return poles.isEmpty() ? Prose.text("none") : Prose.join(", ", poles);
    }

    private static Prose pole(Pade.Pole pole) {
        Formula real = Formulas.number(pole.real(), POLE_DIGITS);
        Formula imaginary =
                Formulas.row(Formulas.sign("±"), Formulas.number(pole.imaginary(), POLE_DIGITS), Formulas.symbol("i"));
        return Prose.math(pole.imaginary() == 0 ? real : Formulas.row(real, imaginary));
    }
}
