package org.termwise.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.termwise.expr.ExprPrinter;
import org.termwise.model.Input;
import org.termwise.study.Study;
import org.termwise.study.read.StudyReader;

/** Studies for the tests of the analysis. */
public final class Models {
    private Models() {}

    /** Equations and further keys of the model are separated by semicolons; the rest are YAML flow maps without braces. */
    public static Study of(String equations, String parameters, String initial, String more) {
        return StudyReader.read(
                "model",
                "title: Model\nmodel:\n  equations:\n    " + equations.replace("; ", "\n    ") + "\n  "
                        + more.replace("; ", "\n  ") + "\nparameters: {" + parameters + "}\ninitial: {" + initial
                        + "}\ntime: {end: 1}\n");
    }

    /** One of the project's studies, or of the tests' own. */
    public static Study named(String name) {
        Path study = Path.of("studies", name + ".yaml");
        return StudyReader.read(Files.exists(study) ? study : Path.of("src/test/resources/analysis", name + ".yaml"));
    }

    public static Stream<String> epidemics() {
        return Stream.of(
                "sars-cov-2",
                "monkeypox",
                "hepatitis-e",
                "ebola",
                "dengue",
                "seirs-vaccination",
                "host-vector",
                "two-strains",
                "covid");
    }

    static SetAnalysis base(String equations, String parameters, String initial, String more) {
        return Analysis.of(of(equations, parameters, initial, more)).set(Study.BASE);
    }

    /** The base set alone, with each parameter up to {@code spread} powers of e from its value; shares stay below 1. */
    static Study scattered(Study study, Random random, double spread) {
        Map<Input, Double> values = new LinkedHashMap<>();
        study.base()
                .parameters()
                .forEach((name, value) -> values.put(
                        Input.parameter(name),
                        Set.of("p", "psi", "epsilon").contains(name)
                                ? random.nextDouble()
                                : value * Math.exp(spread * (2 * random.nextDouble() - 1))));
        return new Study(
                study.name(),
                study.title(),
                study.source(),
                "",
                "",
                study.model(),
                "",
                study.labels(),
                study.infected(),
                study.newInfections(),
                Map.of(Study.BASE, study.base().with(values)),
                study.rows(),
                study.accuracy(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    static String reason(Answer<?> answer) {
        Reason reason = ((Answer.Missing<?>) answer).reason();
        return reason.text() + " "
                + reason.formulas().stream().map(ExprPrinter::print).toList();
    }
}
