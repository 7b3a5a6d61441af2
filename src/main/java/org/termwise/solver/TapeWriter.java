package org.termwise.solver;

import java.util.ArrayList;
import java.util.List;
import org.termwise.expr.tape.Instruction;
import org.termwise.expr.tape.Op;

/** The base of what derives one tape from another. Each method appends an instruction, and returns its slot. */
public abstract class TapeWriter {
    protected final List<Instruction> steps = new ArrayList<>();

    protected final int constant(double value) {
        return add(new Instruction(Op.CONSTANT, 0, 0, 0, value));
    }

    protected final int scale(double factor, int a) {
        return factor == 1 ? a : add(new Instruction(Op.SCALE, a, a, a, factor));
    }

    protected final int emit(Op op, int a, int b) {
        return add(new Instruction(op, a, b, a, 0));
    }

    protected final int add(Instruction step) {
        steps.add(step);
        return steps.size() - 1;
    }
}
