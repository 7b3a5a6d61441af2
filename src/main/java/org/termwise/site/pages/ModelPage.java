package org.termwise.site.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.termwise.expr.Expr;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.typeset.Digits;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.model.Input;
import org.termwise.model.Model;
import org.termwise.model.Problem;
import org.termwise.report.StudyReport;
import org.termwise.site.document.Block;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;
import org.termwise.site.pages.analysis.AnalysisSections;
import org.termwise.site.pages.common.Wording;
import org.termwise.study.Study;

/** The equations, their values in every set, and what follows from them. */
final class ModelPage {
    private ModelPage() {}

    static List<Block> of(StudyReport report) {
        Study study = report.study();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Section("equations", Prose.text("Equations"), equations(study)));
        blocks.addAll(AnalysisSections.diagram(study, report.analysis()));
        blocks.add(new Block.Section(
                "values",
                Prose.text(study.base().parameters().isEmpty() ? "Initial values" : "Parameters and initial values"),
                values(study)));
        blocks.addAll(AnalysisSections.findings(study, report.analysis()));
        return blocks;
    }

    private static List<Block> equations(Study study) {
        Model model = study.model();
        List<Block> blocks = new ArrayList<>();
        blocks.add(lines(
                study,
                "system",
                model.equations(),
                state -> Formulas.derivative(Formulas.name(state), model.order(state))));
        if (!model.derived().isEmpty()) {
            blocks.add(Block.paragraph("with"));
            blocks.add(lines(study, "derived-quantities", model.derived(), Formulas::name));
        }
        if (model.orders().values().stream().anyMatch(order -> !Algebra.is(order, 1))) {
            blocks.add(Block.paragraph(
                    "On the left, {} with a superscript is the Caputo derivative of that order. Its memory starts at"
                            + " {}.",
                    Formulas.symbol("D"),
                    Wording.at(study.start())));
        }
        if (!model.exact().isEmpty()) {
            blocks.add(Block.paragraph("The study gives an exact solution:"));
            blocks.add(lines(
                    study,
                    "exact-solution",
                    model.exact(),
                    state -> Formulas.apply(Formulas.name(state), Formulas.symbol("t"))));
        }
        blocks.add(new Block.Markdown(study.modelNotes()));
        return blocks;
    }

    private static Block lines(Study study, String anchor, Map<String, Expr> formulas, Function<String, Formula> left) {
        return new Block.Equations(
                anchor,
                formulas.entrySet().stream()
                        .map(line -> new Block.Equation(
                                left.apply(line.getKey()),
                                "=",
                                Formulas.of(line.getValue()),
                                Prose.text(study.label(line.getKey()).orElse(""))))
                        .toList());
    }

    private static List<Block> values(Study study) {
        List<Block> blocks = new ArrayList<>();
        List<Input> parameters = study.base().parameters().keySet().stream()
                .map(Input::parameter)
                .toList();
        if (!parameters.isEmpty()) {
            blocks.add(table(study, "parameters", "Parameter", "The parameters", parameters));
        }
        blocks.add(table(
                study,
                "initial-values",
                "State",
                "The initial values",
                study.base().states().stream().map(Input::initialValue).toList()));
        return blocks;
    }

    private static Table table(Study study, String anchor, String head, String caption, List<Input> inputs) {
        boolean labelled =
                inputs.stream().anyMatch(input -> study.label(input.name()).isPresent());
        boolean defined =
                inputs.stream().anyMatch(input -> formula(study.base(), input).isPresent());
        boolean several = study.sets().size() > 1;
        List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.of(head)));
        study.sets().keySet().forEach(set -> columns.add(Table.Column.of("{}", several ? set : "Value")));
        if (defined) {
            columns.add(Table.Column.of(several ? "Defined in base as" : "Defined as"));
        }
        if (labelled) {
            columns.add(Table.Column.of("Meaning"));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (Input input : inputs) {
            List<Cell> row = new ArrayList<>(List.of(Cell.text("{}", Wording.input(study, input))));
            for (Problem set : study.sets().values()) {
                double value = set.value(input);
                int digits = formula(set, input).isPresent() ? 7 : 15;
                row.add(new Cell.Numeric(
                        value,
                        Digits.significant(value, digits),
                        value != study.base().value(input)));
            }
            if (defined) {
                row.add(formula(study.base(), input)
                        .map(formula -> Cell.text("{}", formula))
                        .orElse(Cell.empty()));
            }
            if (labelled) {
                row.add(Cell.text("{}", study.label(input.name()).orElse("")));
            }
            rows.add(row);
        }
        return new Table(
                anchor,
                Prose.text(caption + (several ? " of each set. A value in bold differs from that of base." : ".")),
                columns,
                rows);
    }

    /** How the study writes a value, unless that is as a plain number. */
    private static Optional<Expr> formula(Problem problem, Input input) {
        return Optional.ofNullable(
                        (input.initial() ? problem.initialFormulas() : problem.parameterFormulas()).get(input.name()))
                .filter(expr -> !((expr instanceof Expr.Neg neg ? neg.operand() : expr) instanceof Expr.Num));
    }
}
