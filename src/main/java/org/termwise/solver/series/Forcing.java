package org.termwise.solver.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;
import org.termwise.expr.tape.Instruction;
import org.termwise.expr.tape.Op;
import org.termwise.expr.tape.Tape;
import org.termwise.model.Problem;

/**
 * The part of a right-hand side that holds no state once products are multiplied out. An expression without states is
 * its own forcing; that of a sum, a product, a whole positive power, or a quotient by something without states is the
 * same operation on its operands' forcings; that of anything else is 0.
 */
public final class Forcing {
    private final Collection<String> states;
    private final Map<String, Expr> derived;
    private final Map<String, Double> parameters;
    private final Map<String, Optional<Expr>> ofDerived = new HashMap<>();

    /** The forcing of a derived quantity gets a name of its own, since inlining can double a tree at every level. */
    private final Map<String, Expr> definitions;

    private Forcing(Collection<String> states, Map<String, Expr> derived, Map<String, Double> parameters) {
        this.states = states;
        this.derived = derived;
        this.parameters = parameters;
        definitions = new HashMap<>(derived);
    }

    /** The forcing where only the given names hold states. An exponent in the parameters counts by its value. */
    public static Expr of(Expr expr, Collection<String> states, Map<String, Double> parameters) {
        return new Forcing(states, Map.of(), parameters).part(expr).orElse(expr);
    }

    /** The forcing of each equation. */
    static Tape of(Problem problem) {
        Forcing rule =
                new Forcing(new HashSet<>(problem.states()), problem.model().derived(), problem.parameters());
        List<Expr> forcings = new ArrayList<>();
        for (Expr equation : problem.model().equations().values()) {
            forcings.add(rule.part(equation).orElse(equation));
        }
        return ElementaryTape.of(forcings, rule.definitions, problem);
    }

    /** The forcing of an expression that holds a state; empty for one that does not, and so is its own. */
    private Optional<Expr> part(Expr expr) {
        if (expr instanceof Expr.Name name) {
            return states.contains(name.name()) ? Optional.of(Algebra.ZERO) : partOfDerived(name.name());
        } else if (expr instanceof Expr.Neg neg) {
            return part(neg.operand()).map(Algebra::negate);
        } else if (expr instanceof Expr.Binary binary) {
            return partOfBinary(binary);
        }
        for (Expr operand : expr.operands()) {
            if (part(operand).isPresent()) {
                return Optional.of(Algebra.ZERO);
            }
        }
        return Optional.empty();
    }

    private Optional<Expr> partOfBinary(Expr.Binary binary) {
        Optional<Expr> left = part(binary.left());
        Optional<Expr> right = part(binary.right());
        if (left.isEmpty() && right.isEmpty()) {
            return Optional.empty();
        }
        Expr x = left.orElse(binary.left());
        Expr y = right.orElse(binary.right());
        return Optional.of(
                switch (binary.operator()) {
                    case ADD -> Algebra.add(x, y);
                    case SUBTRACT -> Algebra.subtract(x, y);
                    case MULTIPLY -> Algebra.multiply(x, y);
                    case DIVIDE -> right.isEmpty() ? Algebra.divide(x, y) : Algebra.ZERO;
                    case POWER ->
                        right.isEmpty() && !Algebra.is(x, 0) && isWholeAndPositive(y)
                                ? Algebra.power(x, y)
                                : Algebra.ZERO;
                });
    }

    private Optional<Expr> partOfDerived(String name) {
        Expr definition = derived.get(name);
        if (definition == null) {
            return Optional.empty();
        }
        Optional<Expr> known = ofDerived.get(name);
        if (known == null) {
            known = part(definition).map(forcing -> named("forcing of " + name, forcing));
            ofDerived.put(name, known);
        }
        return known;
    }

    private Expr named(String name, Expr forcing) {
        definitions.put(name, forcing);
        return Algebra.is(forcing, 0) ? forcing : new Expr.Name(name);
    }

    private boolean isWholeAndPositive(Expr exponent) {
        Map<String, Double> constants = new HashMap<>(parameters);
        Exprs.names(exponent).forEach(name -> constants.putIfAbsent(name, Double.NaN));
        Tape folded = Tape.of(List.of(exponent), List.of(), derived, constants);
        Instruction result = folded.instructions().get(folded.outputs()[0]);
        return result.op() == Op.CONSTANT && result.value() > 0 && result.value() == Math.rint(result.value());
    }
}
