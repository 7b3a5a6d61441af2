package org.termwise.study.read;

import java.util.List;
import java.util.Optional;
import org.termwise.model.Input;
import org.termwise.study.Sweep;
import org.termwise.study.text.Budget;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Mistake;
import org.termwise.study.yaml.Node;

/** Reads one entry of {@code sweeps}. */
record SweepReader(Context context, SetsReader sets, SolversReader solvers, Budget budget) {

    Sweep read(String name, Node.Entry entry, Optional<double[]> rows) {
        Fields fields = new Fields(entry, Section.SWEEP, context.mistakes());
        Optional<Input> vary = fields.required("vary", "beta", context::input);
        Optional<double[]> values = fields.required("values", "[0.2, 0.4]", this::values);
        Optional<List<String>> show = fields.optional(
                "show",
                List.copyOf(context.names().states()),
                node -> Nodes.distinct(node, context.names()::quantity, context.mistakes()));
        Optional<Double> at =
                fields.optional("at", rows.map(times -> times[times.length - 1]).orElse(Double.NaN), context::time);
        Optional<String> set = sets.chosen(fields);
        Sweep sweep = new Sweep(
                name,
                Mistake.need(vary),
                Mistake.need(values),
                Mistake.need(show),
                Mistake.need(at),
                Mistake.need(set),
                fields.text("notes"));
        double runs = (double) sweep.values().length * solvers.labels().size();
        budget.spendOnVaried(sweep.values().length, entry);
        budget.spend(Limits.SWEEP_RESULTS, runs * sweep.show().size(), entry);
        for (double value : sweep.values()) {
            sets.checkVaried(set, sweep.vary(), value, fields.get("values"));
        }
        return sweep;
    }

    private double[] values(Node node) {
        Expressions expressions = context.expressions();
        if (!(node instanceof Node.Mapping)) {
            return expressions.numbers(node, Limits.SWEEP_VALUES, expressions::number).stream()
                    .mapToDouble(value -> value)
                    .toArray();
        }
        Fields range = new Fields(node, node, Section.RANGE, context.mistakes());
        Optional<Double> from = range.required("from", "0.1", expressions::number);
        Optional<Double> to = range.required("to", "0.5", expressions::number);
        Optional<Integer> count =
                range.required("count", "9", given -> expressions.whole(given, 2, Limits.SWEEP_VALUES));
        if (Mistake.need(from).equals(Mistake.need(to))) {
            throw node.mistake("this range ends where it starts", "Give 'from' and 'to' different values.");
        }
        return TimeReader.evenly(Mistake.need(from), Mistake.need(to), Mistake.need(count));
    }
}
