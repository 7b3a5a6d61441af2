package org.termwise.study.read;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.termwise.solver.Options;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.Option;
import org.termwise.solver.registry.SolverSpec;
import org.termwise.study.LabelledSolver;
import org.termwise.study.Study;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Mistake;
import org.termwise.study.text.Mistakes;
import org.termwise.study.yaml.Node;

/** Reads {@code solvers}. */
final class SolversReader {
    private final Mistakes mistakes;
    private final Expressions expressions;
    private final Set<String> labels = new LinkedHashSet<>();
    private final List<LabelledSolver> solvers;

    SolversReader(Node section, Context context) {
        mistakes = context.mistakes();
        expressions = context.expressions();
        Map<String, Node.Entry> entries =
                Nodes.labelled(section, "DTM: {method: dtm, order: 4}", Limits.SOLVERS, mistakes);
        labels.addAll(entries.keySet());
        labels.add(Study.REFERENCE);
        solvers = mistakes.those(entries.entrySet(), entry -> solver(entry.getKey(), entry.getValue()));
    }

    /** The solvers that are free of mistakes. */
    List<LabelledSolver> solvers() {
        return solvers;
    }

    /** Every label, and the reference's. */
    Set<String> labels() {
        return labels;
    }

    /** The label that a text stands for. The reference is Termwise's own word, so it may be in any letter case. */
    Optional<String> find(String text) {
        if (labels.contains(text)) {
            return Optional.of(text);
        }
        return text.equalsIgnoreCase(Study.REFERENCE) ? Optional.of(Study.REFERENCE) : Optional.empty();
    }

    String label(Node node) {
        return find(Nodes.label(node)).orElseGet(() -> Nodes.choice(node, "a solver's label", labels));
    }

    private LabelledSolver solver(String label, Node.Entry entry) {
        if (label.equals(Study.REFERENCE)) {
            mistakes.add(entry.mistake(
                    "'reference' is the label of the reference, which is always computed",
                    "Give this solver another label."));
        }
        Fields fields = new Fields(entry, Section.SOLVER, mistakes);
        Optional<Method> method =
                fields.required("method", Method.named(label).orElse(Method.DTM).key(), SolversReader::method);
        Options options = Options.DEFAULTS;
        for (Option option : Option.values()) {
            Options before = options;
            options =
                    mistakes.attempt(() -> with(before, option, fields, method)).orElse(before);
        }
        return new LabelledSolver(label, new SolverSpec(Mistake.need(method), options), fields.text("notes"));
    }

    private static Method method(Node node) {
        String name = Nodes.label(node);
        return Method.named(name)
                .orElseThrow(() -> Nodes.unknown(
                        Nodes.scalar(node),
                        name,
                        "a method",
                        Arrays.stream(Method.values())
                                .flatMap(method -> method.keys().stream())
                                .toList()));
    }

    private Options with(Options options, Option option, Fields fields, Optional<Method> method) {
        if (method.isPresent() && method.get().family().required().contains(option)) {
            fields.required(option.key(), option == Option.ORDER ? "4" : "0.1");
        }
        if (!fields.has(option.key())) {
            return options;
        } else if (method.isPresent() && !method.get().family().accepted().contains(option)) {
            String accepted =
                    method.get().family().accepted().stream().map(Option::key).collect(Collectors.joining(", "));
            fields.refuse(
                    "is not an option of " + method.get().key(),
                    "Remove it. This method takes " + accepted + ".",
                    option.key());
            return options;
        }
        Node node = fields.get(option.key());
        return switch (option) {
            case ORDER -> options.withOrder(expressions.whole(node, 0, Limits.ORDER));
            case DEGREE -> options.withDegree(expressions.whole(node, 1, Limits.DEGREE));
            case FORCING_IN -> options.withLateForcing(isLate(node));
            case PADE -> withPade(options, node);
            case STEP -> options.withStep(expressions.positive(node));
            case TOLERANCE -> options.withTolerance(expressions.positive(node));
        };
    }

    private boolean isLate(Node node) {
        double component = expressions.number(node);
        if (component != 0 && component != 1) {
            throw node.mistake("the forcing can only go in component 0 or 1", "Write forcing-in: 0 or forcing-in: 1.");
        }
        return component == 1;
    }

    private Options withPade(Options options, Node node) {
        List<Node.Scalar> degrees = Nodes.items(node);
        if (degrees.size() != 2) {
            throw node.mistake(
                    "a Padé approximant needs two degrees",
                    "Write the approximant [L/M] as pade: [L, M], for example [4, 4].");
        }
        return options.withPade(
                expressions.whole(degrees.get(0), 0, Limits.PADE_DEGREE),
                expressions.whole(degrees.get(1), 0, Limits.PADE_DEGREE));
    }
}
