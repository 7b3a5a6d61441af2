package org.termwise.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.termwise.expr.tape.Tape;
import org.termwise.expr.tape.TapeEvaluator;
import org.termwise.expr.tape.TapeJacobian;
import org.termwise.solver.Solution;
import org.termwise.solver.reference.Reference;
import org.termwise.study.PrintedNumber;
import org.termwise.study.Published;
import org.termwise.study.Run;
import org.termwise.study.Study;

/**
 * A cell of a printed table.
 *
 * @param index of its column in the table
 * @param quantity the index of its quantity in the model
 */
record TableClaim(Published.Table table, Published.Row row, int index, int quantity, double time, Scenario.Place place)
        implements Claim {

    static List<Claim> of(Published.Table table, Study study) {
        List<String> quantities = study.model().quantities();
        double last =
                table.rows().stream().mapToDouble(row -> time(table, row)).max().orElse(study.end());
        List<Claim> claims = new ArrayList<>();
        for (Published.Row row : table.rows()) {
            double time = time(table, row);
            Scenario.Place place = new Scenario.Place(
                    table.vary().map(input -> Map.of(input, row.key().value())).orElse(Map.of()),
                    time <= study.end() ? study.end() : last);
            for (int i = 0; i < table.columns().size(); i++) {
                if (row.cells().get(i).isPresent()) {
                    int quantity = quantities.indexOf(table.columns().get(i).quantity());
                    claims.add(new TableClaim(table, row, i, quantity, time, place));
                }
            }
        }
        return claims;
    }

    private static double time(Published.Table table, Published.Row row) {
        return table.vary().isPresent() ? table.at() : row.key().value();
    }

    /** The same cell at the doubles on either side of its time. */
    Stream<TableClaim> neighbours() {
        return Stream.of(Math.nextDown(time), Math.nextUp(time))
                .map(near -> new TableClaim(table, row, index, quantity, near, place));
    }

    Published.Column head() {
        return table.columns().get(index);
    }

    @Override
    public PrintedNumber printed() {
        return row.cells().get(index).orElseThrow();
    }

    @Override
    public String solver() {
        return head().solver();
    }

    @Override
    public String set() {
        return table.set();
    }

    @Override
    public double tolerance() {
        return table.tolerance();
    }

    @Override
    public List<Object> column() {
        return List.of(table.name(), index);
    }

    @Override
    public boolean isError() {
        return head().measure() != Published.Measure.VALUE;
    }

    @Override
    public double value(Run run, Solution solution) {
        double value = run.quantities(solution, time)[quantity];
        return isError() ? inUnits(run, Math.abs(value - truth(run))) : value;
    }

    @Override
    public double error(Run run, Solution solution) {
        if (!isError() && !solver().equals(Study.REFERENCE)) {
            return 0;
        }
        Reference reference = run.reference();
        double error = spread(
                run, reference.solution().at(time), reference.errorBounds().apply(time));
        if (head().measure() != Published.Measure.PERCENT_ERROR) {
            return error;
        }
        // The reference stands in the denominator too.
        return (100 + value(run, solution)) * error / Math.max(0, Math.abs(truth(run)) - error);
    }

    /**
     * How far another program's steps could move this number. An adaptive method may use up its tolerance, or err a few
     * times as much as ours does.
     */
    double stepLeeway(Run run, Solution solution, double tolerance) {
        double[] states = solution.at(time);
        double[] bounds = run.reference().solution().at(time);
        for (int i = 0; i < bounds.length; i++) {
            double ourError = Double.isNaN(bounds[i]) ? 0 : Math.abs(states[i] - bounds[i]);
            bounds[i] = Math.max(3 * ourError, tolerance * (1 + Math.abs(states[i])));
        }
        return inUnits(run, spread(run, states, bounds));
    }

    @Override
    public String absence(Run run, Solution solution) {
        if (isError() && Double.isFinite(run.quantities(solution, time)[quantity])) {
            return truth(run) == 0
                    ? "The reference is zero here, so there is no percentage error."
                    : run.reference().solution().failure().orElse("The reference has no value here.");
        }
        return head().quantity() + " has no finite value here.";
    }

    private double truth(Run run) {
        return run.quantities(run.reference().solution(), time)[quantity];
    }

    private double inUnits(Run run, double distance) {
        return head().measure() == Published.Measure.PERCENT_ERROR ? 100 * distance / Math.abs(truth(run)) : distance;
    }

    /** How far the quantity moves if each state is off by its bound. Differences, unlike slopes, see a switch. */
    private double spread(Run run, double[] states, double[] bounds) {
        if (quantity < states.length) {
            return bounds[quantity];
        }
        Tape tape = run.problem().quantities();
        TapeEvaluator evaluator = tape.evaluator();
        double centre = evaluator.evaluate(time, states)[quantity];
        double spread = new TapeJacobian(tape).roundingErrors(time, states)[quantity];
        for (int i = 0; i < states.length; i++) {
            double[] moved = states.clone();
            moved[i] = states[i] + bounds[i];
            double above = Math.abs(evaluator.evaluate(time, moved)[quantity] - centre);
            moved[i] = states[i] - bounds[i];
            double below = Math.abs(evaluator.evaluate(time, moved)[quantity] - centre);
            // One side may leave the domain, as under the root of a state at zero.
            spread += Double.isNaN(below) ? above : Double.isNaN(above) ? below : Math.max(above, below);
        }
        return spread;
    }
}
