package org.termwise.expr.parse;

/** A mistake in the text of an expression. */
public final class ExprException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int offset;
    private final String problem;
    private final String advice;

    public ExprException(int offset, String problem, String advice) {
        super(problem);
        this.offset = offset;
        this.problem = problem;
        this.advice = advice;
    }

    /** The index in the text where the mistake starts. */
    public int offset() {
        return offset;
    }

    public String problem() {
        return problem;
    }

    public String advice() {
        return advice;
    }
}
