package org.termwise.study.read;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The entries that declare names: equations, derived quantities and parameters. */
record Declarations(
        Map<String, Node.Entry> states,
        Map<String, Node.Entry> derived,
        Map<String, Node.Entry> parameters,
        Names names) {

    static Declarations read(Fields study, Fields model, Mistakes mistakes) {
        Collector collector = new Collector(mistakes, !study.hasUnknownKey() && !model.hasUnknownKey());
        Optional<Node> equations = study.get("model").isEmpty()
                ? Optional.empty()
                : model.required("equations", "{S: -beta*S*I, I: beta*S*I - gamma*I}", node -> node);
        Map<String, Node.Entry> states = collector.section(
                equations.orElse(model.get("equations")), "S: -beta*S*I", Names::stateDeclaredBy, Limits.STATES);
        if (equations.orElse(null) instanceof Node.Mapping mapping
                && mapping.entries().isEmpty()) {
            mistakes.add(mapping.mistake("the model has no equation", "Write one for each state, as in S: -beta*S*I."));
        }
        Map<String, Node.Entry> derived =
                collector.section(model.get("derived"), "N: S + I", Names::quantityDeclaredBy, Limits.DERIVED);
        Map<String, Node.Entry> parameters =
                collector.section(study.get("parameters"), "beta: 0.4", Names::declaredBy, Limits.PARAMETERS);
        boolean complete = collector.complete && !states.isEmpty();
        return new Declarations(
                states,
                derived,
                parameters,
                new Names(states.keySet(), derived.keySet(), parameters.keySet(), complete));
    }

    private static final class Collector {
        private final Mistakes mistakes;
        private final Map<String, Node.Entry> earlier = new HashMap<>();
        private boolean complete;

        Collector(Mistakes mistakes, boolean complete) {
            this.mistakes = mistakes;
            this.complete = complete;
        }

        Map<String, Node.Entry> section(Node node, String example, Function<Node.Scalar, String> naming, Limits limit) {
            int given = node instanceof Node.Mapping mapping
                    ? (int) mapping.entries().stream()
                            .filter(entry -> entry.rank() == 0)
                            .count()
                    : node.isEmpty() ? 0 : 1;
            Map<String, Node.Entry> read = mistakes.attempt(() -> Nodes.entries(node, example, naming, mistakes))
                    .orElse(Map.of());
            limit.check(read.size(), node, "Use a smaller model.");
            complete &= read.size() >= given;
            Map<String, Node.Entry> fresh = new LinkedHashMap<>();
            read.forEach((name, entry) -> {
                Node.Entry other = earlier.putIfAbsent(name, entry);
                if (other == null) {
                    fresh.put(name, entry);
                } else {
                    mistakes.add(entry.mistake(
                            "'" + name + "' is already declared on line " + other.line(),
                            "A name is a state, a derived quantity or a parameter, and only one of these."
                                    + " Remove or rename one."));
                }
                if (name.equals("t")) {
                    mistakes.warn(
                            entry,
                            "t is declared here, so in expressions it is no longer the time",
                            "Rename it if the time is needed.");
                }
            });
            return fresh;
        }
    }
}
