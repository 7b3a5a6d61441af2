package org.termwise.solver.caputo;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.termwise.expr.tape.Tape;
import org.termwise.model.Problem;
import org.termwise.solver.caputo.Switch.Side;

/** Keeps track of which side of each switch the solution is on, and finds where that changes. */
final class Crossings {
    private static final int SAMPLES = 96;
    private static final int SECTIONS = 60;

    /** A guard this many allowed errors from zero is surely not zero. */
    private static final double CLEAR = 30;

    private static final double SHARE_ERROR = 1e-8;
    private static final double GUARD_TOLERANCE = 1e-6;

    /** A guard this large where it changes sign passes through a pole, as tan t does. */
    private static final double POLE = 1e8;

    /** A switch's index, and the time after the origin at which it is reached. */
    record Crossing(int index, double time) {}

    private final Tape model;
    private final GaussRule rule;
    private final List<Switch> switches;
    private final Side[] sides;
    private final boolean[] crossed;

    /** How far a guard must go from zero to count, until it has once been clear of it; then 0. */
    private final double[] slack;

    private final boolean[] clear;
    private Branch branch;

    Crossings(Problem problem, GaussRule rule) {
        model = problem.rates();
        this.rule = rule;
        switches = Switch.of(model);
        sides = new Side[switches.size()];
        crossed = new boolean[sides.length];
        clear = new boolean[sides.length];
        slack = new double[sides.length];
        Arrays.fill(sides, Side.ABOVE);
        double[] heights = new BranchCompiler(model, switches, sides, problem.start(), false)
                .guards()
                .evaluator()
                .evaluate(0, problem.initial());
        Arrays.setAll(sides, k -> heights[k] < 0 ? Side.BELOW : Side.ABOVE);
        branch = new Branch(model, switches, sides, problem.start(), problem.initial());
    }

    Branch branch() {
        return branch;
    }

    int count() {
        return sides.length;
    }

    /** Each switch's guard on a cell, as a polynomial. */
    double[][] guards(Cell cell) {
        double[][] guards = new double[count()][rule.size()];
        for (int node = 0; node < rule.size() && count() > 0; node++) {
            double time = cell.offset() + rule.node(node) * cell.width();
            double[] values = branch.guards(time, cell.at(time));
            for (int k = 0; k < values.length; k++) {
                guards[k][node] = values[k];
            }
        }
        Arrays.setAll(guards, k -> rule.coefficients(guards[k]));
        return guards;
    }

    /** Above 1 if a guard varies too quickly on its cell for every crossing to be seen. */
    static double error(double[][] guards) {
        double error = 0;
        for (double[] guard : guards) {
            double share = GaussRule.tail(guard) / (GUARD_TOLERANCE * (Math.abs(guard[0]) + variation(guard)));
            error = share > error ? share : error;
        }
        return error;
    }

    private static double variation(double[] polynomial) {
        double sum = 0;
        for (int k = 1; k < polynomial.length; k++) {
            sum += Math.abs(polynomial[k]);
        }
        return sum;
    }

    /** The first crossing on a cell. If there is none, the solution is taken to have passed through the cell. */
    Optional<Crossing> first(Cell cell, double[][] guards) {
        Crossing first = null;
        for (int k = 0; k < count(); k++) {
            double time = guards[k][0] > 1.01 * variation(guards[k]) ? Double.NaN : crossing(cell, k);
            if (!Double.isNaN(time) && (first == null || time < first.time())) {
                first = new Crossing(k, time);
            }
        }
        for (int k = 0; k < count() && first == null; k++) {
            clear[k] |= guards[k][0] > slack[k];
        }
        return Optional.ofNullable(first);
    }

    private double crossing(Cell cell, int k) {
        DoubleUnaryOperator guard = time -> branch.guards(time, cell.at(time))[k];
        double threshold = clear[k] ? 0 : -slack[k];
        double[] times = new double[SAMPLES + 1];
        double[] values = new double[SAMPLES + 1];
        for (int i = 0; i <= SAMPLES; i++) {
            double u = (double) i / SAMPLES;
            times[i] = cell.offset() + cell.width() * u * u * (3 - 2 * u);
            values[i] = guard.applyAsDouble(times[i]);
        }
        double inside = cell.offset();
        // The left end was judged with the cell before, or is the last crossing itself.
        for (int i = 1; i <= SAMPLES; i++) {
            if (values[i] < threshold) {
                return root(guard, inside, times[i]);
            }
            if (i < SAMPLES && values[i] < values[i - 1] && values[i] <= values[i + 1]) {
                double lowest = lowest(guard, times[i - 1], times[i + 1]);
                if (guard.applyAsDouble(lowest) < threshold) {
                    return root(guard, inside, lowest);
                }
            }
            inside = values[i] >= 0 ? times[i] : inside;
        }
        return Double.NaN;
    }

    /** A dip between two samples is a short pulse. */
    private static double lowest(DoubleUnaryOperator guard, double from, double to) {
        double left = from;
        double right = to;
        for (int i = 0; i < SECTIONS; i++) {
            double part = 0.45 * (right - left);
            if (guard.applyAsDouble(left + part) < guard.applyAsDouble(right - part)) {
                right -= part;
            } else {
                left += part;
            }
        }
        return (left + right) / 2;
    }

    private static double root(DoubleUnaryOperator guard, double from, double to) {
        double inside = from;
        double outside = to;
        for (int i = 0; i < SECTIONS; i++) {
            double middle = (inside + outside) / 2;
            if (guard.applyAsDouble(middle) >= 0) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside == from || guard.applyAsDouble(inside) <= -guard.applyAsDouble(outside) ? inside : outside;
    }

    /** Sets how near zero a guard may be by error alone, from the errors allowed in the states. */
    void allow(double[] errors) {
        if (count() > 0) {
            double[][] slopes = branch.guardSlopesAtOrigin();
            for (int k = 0; k < count(); k++) {
                slack[k] = Math.max(slack[k], uncertainty(k, slopes[k], errors));
            }
        }
    }

    private double uncertainty(int k, double[] slopes, double[] errors) {
        double sum = 0;
        for (int i = 0; i < errors.length; i++) {
            sum += Math.abs(slopes[i]) * errors[i];
        }
        return CLEAR * (sides[k] == Side.SLIDING ? SHARE_ERROR : sum);
    }

    /** Beside a pole no slack can tell the sides apart. A guard that another switch made jump was large all along. */
    boolean isPole(Crossing crossing, Cell cell) {
        DoubleUnaryOperator size = time -> Math.abs(branch.guards(time, cell.at(time))[crossing.index()]);
        return size.applyAsDouble(crossing.time()) > Math.max(POLE, 10 * size.applyAsDouble(cell.offset()));
    }

    /** Starts the next branch at a crossing. False if the solution would have to slide along two switches at once. */
    boolean cross(Crossing crossing, double[] y, double[] errors) {
        int k = crossing.index();
        boolean turnsBack = crossed[k] && !clear[k];
        if (sides[k] == Side.SLIDING) {
            sides[k] = y[model.states()] > 0.5 ? Side.ABOVE : Side.BELOW;
        } else if (turnsBack && switches.get(k).jumps()) {
            if (Arrays.asList(sides).contains(Side.SLIDING)) {
                return false;
            }
            sides[k] = Side.SLIDING;
        } else {
            sides[k] = sides[k] == Side.ABOVE ? Side.BELOW : Side.ABOVE;
        }
        branch = new Branch(model, switches, sides, branch.origin() + crossing.time(), y);
        double behind = -branch.guards(0, branch.initial())[k];
        slack[k] =
                (behind > 0 ? 2 * behind : 0) + (turnsBack && !switches.get(k).jumps() ? 4 * slack[k] : 0);
        crossed[k] = true;
        clear[k] = false;
        allow(errors);
        return true;
    }

    boolean isSliding() {
        return branch.unknowns() > model.states();
    }
}
