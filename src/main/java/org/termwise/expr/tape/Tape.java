package org.termwise.expr.tape;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.termwise.expr.Expr;

/**
 * Expressions flattened to straight-line code, with parameters folded to constants and repeated parts shared.
 * Instruction i fills slot i. The first slots are the states, then comes the time. Each method runs the same tape
 * over its own kind of number.
 *
 * @param outputs the slot of each expression
 */
public record Tape(int states, List<Instruction> instructions, int[] outputs) {

    /** Flattens expressions whose names are states, keys of {@code definitions} or keys of {@code constants}. */
    public static Tape of(
            List<Expr> expressions, List<String> states, Map<String, Expr> definitions, Map<String, Double> constants) {
        return new TapeCompiler(states, definitions, constants).compile(expressions);
    }

    public int timeSlot() {
        return states;
    }

    public int size() {
        return instructions.size();
    }

    public boolean has(Op op) {
        return instructions.stream().anyMatch(instruction -> instruction.op() == op);
    }

    /** For each slot, whether its value depends on a state. */
    public boolean[] slotsWithStates() {
        return dependents(0, states);
    }

    /** For each slot, whether its value depends on the time directly. */
    public boolean[] slotsWithTime() {
        return dependents(timeSlot(), timeSlot() + 1);
    }

    private boolean[] dependents(int fromInput, int toInput) {
        boolean[] depends = new boolean[size()];
        Arrays.fill(depends, fromInput, toInput, true);
        for (int slot = timeSlot() + 1; slot < depends.length; slot++) {
            Instruction step = instructions.get(slot);
            depends[slot] = step.op() != Op.CONSTANT && (depends[step.a()] || depends[step.b()] || depends[step.c()]);
        }
        return depends;
    }

    /** A runner on doubles, for one thread. */
    public TapeEvaluator evaluator() {
        return new TapeEvaluator(this);
    }
}
