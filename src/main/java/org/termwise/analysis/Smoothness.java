package org.termwise.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.termwise.analysis.Roughness.Kind;
import org.termwise.expr.Builtin;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.Operator;
import org.termwise.expr.tape.Tape;
import org.termwise.model.Problem;

/** Finds the parts of the right-hand sides that are not smooth about a point. */
final class Smoothness {
    private final Problem problem;
    private final Map<String, Double> values;
    private final Set<String> visited = new HashSet<>();
    private final Set<Roughness> found = new LinkedHashSet<>();
    private final Set<String> withStates;
    private final Set<String> withTime = new HashSet<>();

    private Smoothness(Problem problem, double[] point) {
        this.problem = problem;
        values = new HashMap<>(problem.parameters());
        withStates = new HashSet<>();
        Tape tape = problem.quantities();
        double[] quantities = tape.evaluator().evaluate(problem.start(), point);
        boolean[] stateSlots = tape.slotsWithStates();
        boolean[] timeSlots = tape.slotsWithTime();
        List<String> names = problem.model().quantities();
        for (int i = 0; i < quantities.length; i++) {
            values.put(names.get(i), quantities[i]);
            if (stateSlots[tape.outputs()[i]]) {
                withStates.add(names.get(i));
            } else if (timeSlots[tape.outputs()[i]]) {
                withTime.add(names.get(i));
            }
        }
    }

    /** The rough parts of these states' equations at the start time, the gravest first. */
    static List<Roughness> at(Problem problem, List<String> states, double[] point) {
        Smoothness walk = new Smoothness(problem, point);
        states.forEach(state ->
                walk.visit(Objects.requireNonNull(problem.model().equations().get(state))));
        return walk.found.stream().sorted(Comparator.comparing(Roughness::kind)).toList();
    }

    /** Returns the value, so that each node is computed once. */
    private double visit(Expr expr) {
        if (expr instanceof Expr.Name name && visited.add(name.name())) {
            Optional.ofNullable(problem.model().derived().get(name.name())).ifPresent(this::visit);
        }
        List<Expr> operands = expr.operands();
        if (operands.isEmpty()) {
            return Exprs.evaluate(expr, name -> values.getOrDefault(name, Double.NaN), problem.start());
        }
        if (isSwitchedOff(expr)) {
            return 0;
        }
        double x = visit(operands.get(0));
        if (expr instanceof Expr.Binary binary) {

            double y = visit(binary.right());
            double value = binary.operator().apply(x, y);
            if (binary.operator() == Operator.POWER && x == 0 && y > 0 && y % 1 != 0) {
                note(expr, y < 1 ? Kind.STEEP : Kind.CORNER);
            }
            return checked(expr, x, y, value);
        } else if (expr instanceof Expr.Call call) {
            double y = operands.size() > 1 ? visit(operands.get(1)) : 0;
            Builtin function = call.function();
            if (function.switches()) {
                boolean here = Math.abs(x - y) <= 1e-12 * Math.abs(x);
                note(expr, !here ? Kind.ELSEWHERE : function == Builtin.STEP ? Kind.JUMP : Kind.CORNER);
            } else if (function == Builtin.SQRT && x == 0) {
                note(expr, Kind.STEEP);
            }
            return checked(expr, x, y, function.apply(x, y));
        }
        return -x;
    }

    /** A product with a parameter that is 0 in this set is no part of the model. */
    private boolean isSwitchedOff(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary.operator() == Operator.MULTIPLY
                    && (isSwitchedOff(binary.left()) || isSwitchedOff(binary.right()));
        }
        return expr instanceof Expr.Neg neg
                ? isSwitchedOff(neg.operand())
                : expr instanceof Expr.Name name && problem.parameters().getOrDefault(name.name(), 1.0) == 0;
    }

    /** Blames the innermost part that has no value. */
    private double checked(Expr expr, double x, double y, double value) {
        if (Double.isFinite(x) && Double.isFinite(y) && !Double.isFinite(value)) {
            found.add(new Roughness(expr, Kind.UNDEFINED, Exprs.mentions(expr, withStates)));
        }
        return value;
    }

    private void note(Expr expr, Kind kind) {
        if (varies(expr)) {
            found.add(new Roughness(expr, kind, Exprs.mentions(expr, withStates)));
        }
    }

    private boolean varies(Expr expr) {
        return Exprs.mentions(expr, withStates) || Exprs.mentions(expr, withTime) || Exprs.hasTime(expr);
    }
}
