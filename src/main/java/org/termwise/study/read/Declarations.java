package org.termwise.study.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Mistakes;
import org.termwise.study.yaml.Node;

/** The entries that declare names: equations, derived quantities and parameters. */
record Declarations(
        Map<String, Node.Entry> states,
        Map<String, Node.Entry> derived,
        Map<String, Node.Entry> parameters,
        Names names) {

    static Declarations read(Fields study, Fields model, Mistakes mistakes) {
        boolean hidden = study.mayHide("parameters")
                || model.mayHide("derived")
                || model.hasMisplaced("parameters")
                || study.hasMisplaced("derived");
        Collector collector = new Collector(mistakes, !hidden);
        Optional<Node> equations = !(study.get("model") instanceof Node.Mapping)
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
        // An equation given twice may be another state's, under the wrong key.
        boolean repeated = size(model.get("equations")) > states.size() && size(study.get("initial")) > states.size();
        boolean complete = collector.complete && !states.isEmpty() && !repeated;
        return new Declarations(
                states,
                derived,
                parameters,
                new Names(states.keySet(), derived.keySet(), parameters.keySet(), complete));
    }

    private static int size(Node node) {
        return node instanceof Node.Mapping mapping ? mapping.entries().size() : Nodes.isBlank(node) ? 0 : 1;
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
            List<String> spelled = new ArrayList<>();
            Function<Node.Scalar, String> counting = key -> {
                spelled.add(naming.apply(key));
                return spelled.get(spelled.size() - 1);
            };
            Map<String, Node.Entry> read = mistakes.attempt(() -> Nodes.entries(node, example, counting, mistakes))
                    .orElse(Map.of());
            limit.check(read.size(), node, "Use a smaller model.");
            complete &= spelled.size() == size(node);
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
