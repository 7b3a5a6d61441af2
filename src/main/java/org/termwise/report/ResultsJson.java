package org.termwise.report;

import static org.termwise.report.Json.object;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.termwise.analysis.SetAnalysis;
import org.termwise.audit.Cell;
import org.termwise.audit.CheckedItem;
import org.termwise.audit.Recovery;
import org.termwise.model.Model;
import org.termwise.series.PowerSeries;
import org.termwise.solver.Solution;
import org.termwise.solver.reference.Reference;

/** The report as {@code results.json}. Its names and shapes are promised: add to them, never change them. */
public final class ResultsJson {
    private static final int FORMAT = 1;

    private final StudyReport report;
    private final Model model;

    private ResultsJson(StudyReport report) {
        this.report = report;
        model = report.study().model();
    }

    public static String of(StudyReport report) {
        return Json.write(new ResultsJson(report).results());
    }

    private Map<String, Object> results() {
        return object(
                "format", FORMAT,
                "title", report.study().title(),
                "sets", byName(report.sets(), SetReport::name, this::set),
                "sweeps", byName(report.sweeps(), sweep -> sweep.sweep().name(), ResultsJson::sweep),
                "published", byName(report.audit().items(), CheckedItem::name, ResultsJson::item),
                "recover", byName(report.audit().recoveries(), fit -> fit.job().name(), ResultsJson::recovery));
    }

    private Map<String, Object> set(SetReport set) {
        Reference reference = set.reference();
        return object(
                "t", set.rows().times(),
                "reference",
                        object(
                                "method", reference.method(),
                                "errorEstimate", reference.errorEstimate(),
                                "warnings", reference.warnings(),
                                "values", columns(model.quantities(), set.rows().values())),
                "solvers", byName(set.solvers(), SolverReport::label, this::solver),
                "analysis", analysis(report.analysis().set(set.name())));
    }

    private Map<String, Object> solver(SolverReport solver) {
        Solution solution = solver.solution();
        Map<String, Object> json = object("status", solution.failure().isPresent() ? "failed" : "ok");
        solution.failure().ifPresent(sentence -> json.put("message", sentence));
        json.put("values", columns(model.quantities(), solver.rows().values()));
        json.put("validUntil", solver.validUntil().orElse(Double.NaN));
        if (!solution.series().isEmpty()) {
            json.put(
                    "series",
                    columns(
                            model.states(),
                            solution.series().stream().map(ResultsJson::terms).toArray()));
        }
        return json;
    }

    private static List<double[]> terms(PowerSeries series) {
        return series.terms().stream()
                .map(term -> new double[] {term.power(), term.coefficient()})
                .toList();
    }

    private Map<String, Object> analysis(SetAnalysis analysis) {
        Map<String, Object> json =
                object("positivity", analysis.positivity().status().spelling());
        if (!report.study().infected().isEmpty()) {
            json.put("diseaseFree", analysis.diseaseFree().value());
            json.put("R0", analysis.r0());
            json.put("R0Sensitivity", analysis.r0Sensitivity());
        }
        return json;
    }

    private static Map<String, Object> sweep(SweepReport report) {
        List<String> shown = report.sweep().show();
        return object(
                "values", report.sweep().values(),
                "reference", columns(shown, report.reference()),
                "solvers",
                        byName(
                                report.solvers(),
                                column -> column.solver().label(),
                                column -> columns(shown, column.values())));
    }

    private static Map<String, Object> item(CheckedItem item) {
        return object("cells", item.cells().stream().map(ResultsJson::cell).toList());
    }

    private static Map<String, Object> cell(Cell cell) {
        return object(
                "printed", cell.printed().text(),
                "computed", cell.computed(),
                "verdict", cell.verdict().key(),
                "explanations",
                        cell.explanations().stream()
                                .map(why -> object("kind", why.kind().key(), "text", why.text()))
                                .toList());
    }

    private static Map<String, Object> recovery(Recovery recovery) {
        return object(
                "parameters",
                byName(
                        recovery.parameters(),
                        parameter -> parameter.input().spelling(),
                        parameter -> object("value", parameter.value(), "standardError", parameter.standardError())));
    }

    private static Map<String, Object> columns(List<String> names, Object[] values) {
        return byName(IntStream.range(0, names.size()).boxed().toList(), names::get, i -> values[i]);
    }

    private static <T> Map<String, Object> byName(List<T> items, Function<T, String> name, Function<T, Object> value) {
        Map<String, Object> map = new LinkedHashMap<>();
        items.forEach(item -> map.put(name.apply(item), value.apply(item)));
        return map;
    }
}
