package org.termwise.expr;

import java.util.List;

/** The syntax tree of the expression language. Trees are immutable and equal when they have the same shape. */
public sealed interface Expr {

    /** The direct subtrees, from left to right. */
    default List<Expr> operands() {
        return List.of();
    }

    /** The same node over other operands. */
    default Expr withOperands(List<Expr> operands) {
        return this;
    }

    /** A number. The parser makes none that is negative: a sign is a {@link Neg}. */
    record Num(double value) implements Expr {}

    /** A declared name: a state, a derived quantity or a parameter. Greek letters are spelled out. */
    record Name(String name) implements Expr {}

    /** The built-in {@code t}. */
    record Time() implements Expr {}

    record Neg(Expr operand) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new Neg(operands.get(0));
        }
    }

    record Binary(Operator operator, Expr left, Expr right) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(left, right);
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new Binary(operator, operands.get(0), operands.get(1));
        }
    }

    /** A built-in function, or a built-in constant as a function of no arguments. */
    record Call(Builtin function, List<Expr> arguments) implements Expr {
        public Call {
            arguments = List.copyOf(arguments);
        }

        public Call(Builtin function, Expr argument) {
            this(function, List.of(argument));
        }

        @Override
        public List<Expr> operands() {
            return arguments;
        }

        @Override
        public Expr withOperands(List<Expr> operands) {
            return new Call(function, operands);
        }
    }
}
