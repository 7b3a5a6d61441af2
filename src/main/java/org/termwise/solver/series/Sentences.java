package org.termwise.solver.series;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.termwise.expr.Decimals;
import org.termwise.model.Problem;
import org.termwise.series.NoSeries;
import org.termwise.solver.Options;

/** What a series method tells its reader: what happened, and what to do about it. */
record Sentences(Problem problem, Options options) {
    private static final int MOST_POLES_NAMED = 3;

    String noSeries(NoSeries fault, double time) {
        String subject = fault.equation().isPresent()
                ? "the equation of " + problem.states().get(fault.equation().getAsInt())
                : "an equation";
        boolean restarted = time > problem.start();
        return switch (fault.kind()) {
            case SINGULAR ->
                "This method has no series about " + at(time) + ": " + subject + " " + fault.predicate() + " there. "
                        + (restarted ? "Use a shorter step" : "Start a little away from that point")
                        + ", or use a numerical method such as " + numerical() + ".";
            case OVERFLOW ->
                restarted
                        ? valuesOverflow(time)
                        : "The coefficients of the series overflow. Lower the order or the degree, or measure time"
                                + " in a smaller unit.";
            case LIMIT ->
                "The series " + fault.predicate()
                        + (restarted
                                ? " at " + at(time) + ". Use a longer step, or lower the order or the degree."
                                : ". Lower the order, or set a lower degree to drop the high powers.");
        };
    }

    String valuesOverflow(double time) {
        return "The series diverges: its values overflow by " + at(time) + ". " + remedy();
    }

    String growing(double time, boolean iterates) {
        return "The series has not converged at " + at(time) + ": its last "
                + (iterates ? "iteration changes it" : "component changes it") + " more than any before. " + remedy();
    }

    String missedSwitch(double time) {
        String switches = "By this solver’s values, the equations switch (step, abs, min or max) at about " + at(time);
        return options.step().isPresent()
                ? switches + ", inside a stage, but the series ignores that until its next restart. Choose a step"
                        + " that puts a restart there."
                : switches + ", but the series ignores that, and from there on solves the wrong equations. "
                        + (problem.isFractional() ? "Use abm." : "Add a step that puts a restart there.");
    }

    /** From the times of each state's poles; empty if there are none. */
    Optional<String> poles(List<List<Double>> timesByState) {
        List<String> places = IntStream.range(0, timesByState.size())
                .filter(state -> !timesByState.get(state).isEmpty())
                .mapToObj(state -> "for " + problem.states().get(state) + " at t = " + listed(timesByState.get(state)))
                .toList();
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of("The Padé approximant has a pole inside the time span: " + String.join("; ", places)
                        + ". Unless the solution itself blows up there, try other degrees.");
    }

    private String listed(List<Double> times) {
        List<String> distinct = times.stream().map(this::time).distinct().toList();
        return distinct.stream().limit(MOST_POLES_NAMED).collect(Collectors.joining(", "))
                + (distinct.size() > MOST_POLES_NAMED ? " and later" : "");
    }

    String dropped() {
        return "Powers above " + options.degree() + " were dropped; the option degree sets this limit.";
    }

    private String remedy() {
        if (options.step().isPresent()) {
            return "Use a shorter step, unless the solution itself blows up.";
        }
        return "Shorten the time span, or "
                + (problem.isFractional() ? "use abm." : "add a step to restart the series.");
    }

    private String numerical() {
        return problem.isFractional() ? "abm" : "dopri5";
    }

    private String at(double time) {
        return "t = " + time(time);
    }

    /** Six digits of the time since the start, which a start such as 2020 would otherwise use up. */
    private String time(double time) {
        BigDecimal rounded = Decimals.shortest(problem.start()).add(Decimals.rounded(time - problem.start(), 6));
        return Decimals.text(rounded.doubleValue(), 14);
    }
}
