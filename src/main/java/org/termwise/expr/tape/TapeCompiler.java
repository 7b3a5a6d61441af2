package org.termwise.expr.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.termwise.expr.Builtin;
import org.termwise.expr.Expr;
import org.termwise.expr.Operator;

/** Flattens trees to a {@link Tape}. */
final class TapeCompiler {
    /** Above it a whole power stays a power, so that a huge exponent cannot fill the tape. */
    private static final int LARGEST_PRODUCT_POWER = 1024;

    private final int states;
    private final Map<String, Expr> definitions;
    private final Map<String, Double> constants;
    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<String, Integer> named = new HashMap<>();
    private final Map<Instruction, Integer> shared = new HashMap<>();

    TapeCompiler(List<String> stateNames, Map<String, Expr> definitions, Map<String, Double> constants) {
        this.states = stateNames.size();
        this.definitions = definitions;
        this.constants = constants;
        for (int slot = 0; slot <= states; slot++) {
            instructions.add(new Instruction(Op.INPUT, slot, slot, slot, 0));
            if (slot < states) {
                named.put(stateNames.get(slot), slot);
            }
        }
    }

    Tape compile(List<Expr> expressions) {
        return withoutDeadSlots(expressions.stream().mapToInt(this::slot).toArray());
    }

    /** Folding leaves slots that nothing reads, and a dead logarithm must not make a series fail. */
    private Tape withoutDeadSlots(int[] outputs) {
        boolean[] live = new boolean[instructions.size()];
        Arrays.fill(live, 0, states + 1, true);
        for (int output : outputs) {
            live[output] = true;
        }
        for (int slot = live.length - 1; slot > states; slot--) {
            Instruction step = instructions.get(slot);
            if (live[slot]) {
                live[step.a()] = true;
                live[step.b()] = true;
                live[step.c()] = true;
            }
        }
        int[] moved = new int[live.length];
        List<Instruction> kept = new ArrayList<>();
        for (int slot = 0; slot < live.length; slot++) {
            if (live[slot]) {
                moved[slot] = kept.size();
                Instruction step = instructions.get(slot);
                kept.add(new Instruction(step.op(), moved[step.a()], moved[step.b()], moved[step.c()], step.value()));
            }
        }
        return new Tape(
                states,
                List.copyOf(kept),
                Arrays.stream(outputs).map(slot -> moved[slot]).toArray());
    }

    private int slot(Expr expr) {
        if (expr instanceof Expr.Num num) {
            return constant(num.value());
        } else if (expr instanceof Expr.Name name) {
            return lookUp(name.name());
        } else if (expr instanceof Expr.Neg neg) {
            return scale(-1, slot(neg.operand()));
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary.operator(), slot(binary.left()), slot(binary.right()));
        } else if (expr instanceof Expr.Call call) {
            return call(
                    call.function(),
                    call.arguments().stream().mapToInt(this::slot).toArray());
        }
        return states;
    }

    private int lookUp(String name) {
        Integer slot = named.get(name);
        if (slot == null) {
            Expr definition = definitions.get(name);
            slot = definition != null ? slot(definition) : constant(Objects.requireNonNull(constants.get(name), name));
            named.put(name, slot);
        }
        return slot;
    }

    private int binary(Operator operator, int a, int b) {
        if (isConstant(a) && isConstant(b)) {
            return constant(operator.apply(value(a), value(b)));
        }
        return switch (operator) {
            case ADD -> isZero(a) ? b : isZero(b) ? a : emit(Op.ADD, a, b, a, 0);
            case SUBTRACT -> isZero(b) ? a : emit(Op.SUBTRACT, a, b, a, 0);
            case MULTIPLY -> multiply(a, b);
            case DIVIDE -> isZero(a) ? a : emit(Op.DIVIDE, a, b, a, 0);
            case POWER -> isConstant(b) ? power(a, value(b)) : unary(Op.EXP, multiply(b, unary(Op.LOG, a)));
        };
    }

    private int multiply(int a, int b) {
        if (isConstant(a) || isConstant(b)) {
            return isConstant(a) ? scale(value(a), b) : scale(value(b), a);
        }
        return emit(Op.MULTIPLY, Math.min(a, b), Math.max(a, b), Math.min(a, b), 0);
    }

    private int scale(double factor, int a) {
        if (factor == 0 && !isConstant(a)) {
            return constant(0);
        }
        return factor == 1 ? a : emit(Op.SCALE, a, a, a, factor);
    }

    private int power(int base, double exponent) {
        if (exponent == 0) {
            return constant(1);
        } else if (exponent == 1) {
            return base;
        } else if (exponent < 0 || exponent != Math.rint(exponent) || exponent > LARGEST_PRODUCT_POWER) {
            return emit(Op.POWER, base, base, base, exponent);
        }
        int half = power(base, Math.floor(exponent / 2));
        return exponent % 2 == 0 ? multiply(half, half) : multiply(multiply(half, half), base);
    }

    private int call(Builtin function, int[] arguments) {
        int x = arguments.length > 0 ? arguments[0] : constant(0);
        int y = arguments.length > 1 ? arguments[1] : x;
        if (isConstant(x) && isConstant(y)) {
            return constant(function.apply(value(x), value(y)));
        }
        return switch (function) {
            case PI, E -> constant(function.apply(0, 0));
            case EXP -> unary(Op.EXP, x);
            case LOG, LN -> unary(Op.LOG, x);
            case LOG10 -> scale(1 / StrictMath.log(10), unary(Op.LOG, x));
            case SQRT -> power(x, 0.5);
            case SIN -> unary(Op.SIN, x);
            case COS -> unary(Op.COS, x);
            case TAN -> unary(Op.TAN, x);
            case SINH -> unary(Op.SINH, x);
            case COSH -> unary(Op.COSH, x);
            case TANH -> unary(Op.TANH, x);
            case ATAN -> unary(Op.ATAN, x);
            case GAMMA -> unary(Op.GAMMA, x);
            case ABS -> emit(Op.SELECT, x, x, scale(-1, x), 0);
            case MIN -> emit(Op.SELECT, binary(Operator.SUBTRACT, x, y), y, x, 0);
            case MAX -> emit(Op.SELECT, binary(Operator.SUBTRACT, x, y), x, y, 0);
            case STEP -> emit(Op.SELECT, x, constant(1), constant(0), 0);
            case MITTAG_LEFFLER -> emit(Op.MITTAG_LEFFLER, x, y, x, 0);
        };
    }

    private int unary(Op op, int a) {
        return emit(op, a, a, a, 0);
    }

    private int emit(Op op, int a, int b, int c, double value) {
        if (isConstant(a) && isConstant(b) && isConstant(c)) {
            return constant(op.apply(value(a), value(b), value(c), value));
        }
        return share(new Instruction(op, a, b, c, value));
    }

    private int constant(double value) {
        return share(new Instruction(Op.CONSTANT, 0, 0, 0, value + 0.0));
    }

    private int share(Instruction step) {
        return shared.computeIfAbsent(step, unused -> {
            instructions.add(step);
            return instructions.size() - 1;
        });
    }

    private boolean isConstant(int slot) {
        return instructions.get(slot).op() == Op.CONSTANT;
    }

    private boolean isZero(int slot) {
        return isConstant(slot) && value(slot) == 0;
    }

    private double value(int slot) {
        return instructions.get(slot).value();
    }
}
