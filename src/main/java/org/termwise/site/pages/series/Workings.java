package org.termwise.site.pages.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.termwise.expr.Expr;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.model.Problem;
import org.termwise.report.derivation.CoefficientValues;
import org.termwise.report.derivation.Derivation;
import org.termwise.report.derivation.Display;
import org.termwise.report.derivation.Letter;
import org.termwise.report.derivation.Notation;
import org.termwise.report.derivation.NumericSeries;
import org.termwise.report.derivation.Working;
import org.termwise.site.document.Block;
import org.termwise.site.document.Prose;
import org.termwise.solver.registry.Family;
import org.termwise.solver.registry.Method;

/** The working in symbols, folded away. What a study has shown once is linked to, and not set again. */
final class Workings {
    /** What an author is most likely to put in a paper. */
    private static final Map<Display.Step, String> DOWNLOADS = Map.of(
            Display.Step.POLYNOMIALS, "polynomials",
            Display.Step.NEXT_COMPONENT, "recurrence",
            Display.Step.RECURRENCE, "recurrence",
            Display.Step.HOMOTOPY, "homotopy",
            Display.Step.EMBEDDED_FUNCTIONAL, "homotopy",
            Display.Step.MULTIPLIER_TAKEN, "iteration",
            Display.Step.NEXT_ITERATE, "iteration");

    private final Map<Working, Prose> shown = new HashMap<>();

    /** The first components carry the values of their coefficients, so only one set can share them. */
    private final Map<Problem, Map<Working, Prose>> shownWithValues = new HashMap<>();

    /** {@code here} links to the solver's section, for any later one that shares a part of the working. */
    List<Block> of(Derivation derivation, Computed computed, Prose here) {
        Narration narration = new Narration(
                computed.setter(),
                computed.problem().states().get(0),
                computed.solution().iterates());
        CoefficientValues values =
                new CoefficientValues(computed.problem(), computed.notation(), derivation.firstComponents());
        Function<Working, List<Block>> setting = working -> blocks(working, narration, computed, values);
        Method method = computed.solver().spec().method();
        List<Block> folds = new ArrayList<>();
        if (!derivation.scheme().isEmpty()) {
            folds.add(new Block.Fold(Prose.text(schemeTitle(method)), once(shown, derivation.scheme(), setting, here)));
        }
        if (!derivation.polynomials().isEmpty()) {
            List<Block> blocks = new ArrayList<>(List.of(definition(computed)));
            blocks.addAll(once(shown, derivation.polynomials(), setting, here));
            folds.add(new Block.Fold(Prose.text(polynomialsTitle(method)), blocks));
        }
        if (!derivation.firstComponents().isEmpty()) {
            Map<Working, Prose> inThisSet =
                    shownWithValues.computeIfAbsent(computed.problem(), unused -> new HashMap<>());
            String noun =
                    method == Method.DTM ? "transforms" : computed.solution().iterates() ? "iterates" : "components";
            folds.add(new Block.Fold(
                    Prose.of("The first {} in symbols", noun),
                    once(inThisSet, derivation.firstComponents(), setting, here)));
        }
        return folds;
    }

    private static List<Block> once(
            Map<Working, Prose> shown, Working working, Function<Working, List<Block>> setting, Prose here) {
        Prose earlier = working.displays().isEmpty() ? null : shown.putIfAbsent(working, here);
        return earlier == null
                ? setting.apply(working)
                : List.of(Block.paragraph("The formulas are those under {}.", earlier));
    }

    private static List<Block> blocks(
            Working working, Narration narration, Computed computed, CoefficientValues values) {
        SymbolSetter setter = computed.setter();
        List<Block> blocks = new ArrayList<>();
        for (Display display : working.displays()) {
            blocks.add(new Block.Paragraph(Block.Tone.PLAIN, narration.before(display)));
            String download = DOWNLOADS.get(display.step());
            blocks.add(new Block.Equations(
                    download == null ? "" : computed.anchor(download),
                    display.lines().stream()
                            .map(line -> new Block.Equation(
                                    setter.set(line.left()), withValue(setter.set(line.right()), values.of(line))))
                            .toList()));
        }
        working.omissions().forEach(sentence -> blocks.add(Computed.aside("{}", sentence)));
        return blocks;
    }

    private static Formula withValue(Formula formula, Optional<Double> value) {
        return value.map(number ->
                        Formulas.row(formula, Formulas.sign("≈"), Formulas.number(number, NumericSeries.DIGITS)))
                .orElse(formula);
    }

    private static String schemeTitle(Method method) {
        return switch (method) {
            case LADM -> "The transformed equations and their recurrence";
            case HPM, VHPM -> "The homotopy, power by power";
            case VIM, TAM -> "The iteration";
            default -> "The recurrence";
        };
    }

    private static String polynomialsTitle(Method method) {
        return switch (method) {
            case DTM -> "The transforms of the named terms";
            case HPM, VHPM -> "He’s polynomials";
            default -> "The Adomian polynomials";
        };
    }

    private static Block definition(Computed computed) {
        Method method = computed.solver().spec().method();
        if (method == Method.DTM) {
            return Block.paragraph("The transform of a term holds the coefficients of its series. It follows from the"
                    + " transforms of the states.");
        }
        SymbolSetter setter = computed.setter();
        Notation notation = computed.notation();
        String state = computed.problem().states().get(0);
        Expr n = notation.letter(Letter.COMPONENT_INDEX);
        Expr power = Algebra.power(notation.letter(Letter.EMBEDDING), n);
        return Block.paragraph(
                "Put {} for {}, and likewise for any other state. Polynomial {} of a nonlinear term is then its"
                        + " coefficient of {}.{}",
                setter.set(notation.series(Algebra.multiply(power, notation.component(state, n)))),
                Formulas.name(state),
                setter.set(n),
                setter.set(power),
                method.family() == Family.DECOMPOSITION
                        ? ""
                        : " These are the Adomian polynomials under another name.");
    }
}
