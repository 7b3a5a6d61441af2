package org.termwise.site.pages.analysis;

import java.util.ArrayList;
import java.util.List;
import org.termwise.analysis.Answer;
import org.termwise.analysis.Flows;
import org.termwise.analysis.Total;
import org.termwise.chart.flow.FlowDiagram;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.site.document.Anchors;
import org.termwise.site.document.Block;
import org.termwise.site.document.Prose;
import org.termwise.study.Study;

/** The flow diagram, and the equation of each total. */
final class FlowBlocks {
    private FlowBlocks() {}

    static List<Block> of(Study study, Flows flows, List<Total> totals) {
        List<Block> blocks = new ArrayList<>(diagram(study, flows));
        if (!totals.isEmpty()) {
            blocks.add(
                    Block.paragraph("Flows between states cancel when their equations are added. A term left in the sum"
                            + " enters or leaves the model, or else is missing from one equation."));
            totals.forEach(total -> blocks.addAll(total(study, total)));
        }
        return blocks;
    }

    private static List<Block> diagram(Study study, Flows flows) {
        List<String> names = new ArrayList<>(study.model().quantities());
        names.addAll(study.base().parameters().keySet());
        Answer<FlowDiagram> drawn = Answer.attempt(() -> FlowDiagram.of(flows, names)
                .map(Answer::found)
                .orElseGet(
                        () -> Answer.missing("The model is past the limit on the states and flows that are drawn.")));
        if (drawn.value().isEmpty()) {
            return List.of(Block.paragraph(
                    "There is no diagram. {}", Phrases.reason(drawn).orElseThrow()));
        }
        FlowDiagram diagram = drawn.value().get();
        String caption = "The compartments, and the rate of each flow as the equations give it."
                + (study.infected().isEmpty() ? "" : " Infected states are shaded.")
                + (flows.inflows().stream().anyMatch(inflow -> inflow.driver().isPresent())
                        ? " A dashed arrow adds to its target and takes nothing from its source."
                        : "");
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Figure("flow-diagram", Prose.text(caption), diagram.draw(study.infected())));
        if (!diagram.abbreviations().isEmpty()) {
            blocks.add(Block.paragraph("In the diagram,"));
            blocks.add(new Block.Equations(
                    "long-rates",
                    diagram.abbreviations().entrySet().stream()
                            .map(rate -> new Block.Equation(rate.getValue(), Formulas.of(rate.getKey())))
                            .toList()));
        }
        return blocks;
    }

    private static List<Block> total(Study study, Total total) {
        Formula name = Formulas.name(total.name());
        Formula sum = Formulas.sum(total.states().stream().map(Formulas::name).toList());
        if (total.rate().isEmpty()) {
            return List.of(Block.paragraph(
                    "{} differ in order, so their sum has no equation of its own.", Phrases.names(total.states())));
        }
        Formula derivative =
                Formulas.derivative(name, study.model().order(total.states().get(0)));
        Block equations = new Block.Equations(
                Anchors.of("total", total.name()),
                List.of(
                        new Block.Equation(name, sum),
                        new Block.Equation(derivative, Formulas.of(total.rate().get()))));
        if (total.constantIn().isEmpty()) {
            return List.of(equations);
        }
        Prose when = total.constantIn().size() < study.sets().size()
                ? Prose.of(" in {}", Phrases.sets(total.constantIn()))
                : Prose.text(Algebra.is(total.rate().get(), 0) ? "" : " at the study’s values");
        return List.of(equations, Block.paragraph("The total {} stays constant{}.", name, when));
    }
}
