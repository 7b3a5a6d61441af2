package org.termwise.study.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.termwise.model.Input;
import org.termwise.study.Published;
import org.termwise.study.RecoverJob;
import org.termwise.study.Study;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Mistake;
import org.termwise.study.text.Mistakes;
import org.termwise.study.yaml.Node;

/**
 * Reads one entry of {@code recover}.
 *
 * @param itemNames every published item, even one with a mistake
 */
record RecoverReader(
        Context context, SetsReader sets, SolversReader solvers, Set<String> itemNames, List<Published> items) {

    RecoverJob read(String name, Node.Entry entry) {
        Mistakes mistakes = context.mistakes();
        Fields fields = new Fields(entry, Section.RECOVER, mistakes);
        Optional<List<Input>> parameters =
                fields.required("parameters", "[beta, gamma]", node -> Nodes.distinct(node, context::input, mistakes));
        Optional<List<String>> from =
                fields.required("from", "[Table 3]", node -> Nodes.distinct(node, this::item, mistakes));
        Optional<String> solver = fields.optional("solver", Study.REFERENCE, solvers::label);
        Optional<String> set = sets.chosen(fields);
        Limits.RECOVERED_PARAMETERS.check(
                Mistake.need(parameters).size(), fields.get("parameters"), "Fit fewer at a time.");
        return new RecoverJob(
                name,
                Mistake.need(parameters),
                Mistake.need(from),
                Mistake.need(solver),
                Mistake.need(set),
                fields.text("notes"));
    }

    private String item(Node.Scalar node) {
        String name = Nodes.choice(node, "a published item", itemNames);
        if (items.stream()
                .anyMatch(item ->
                        item instanceof Published.Unchecked && item.name().equals(name))) {
            throw node.mistake("'" + name + "' is unchecked, so it has no numbers to fit", "Name a table or a series.");
        }
        return name;
    }
}
