package org.termwise.expr.tape;

/** One step of a tape. The operands are earlier slots; one that the operation does not use repeats {@code a}. */
public record Instruction(Op op, int a, int b, int c, double value) {}
