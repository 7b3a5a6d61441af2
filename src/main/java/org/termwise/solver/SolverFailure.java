package org.termwise.solver;

/** A method cannot run. The message is a sentence for the reader: why not, and what to use. */
public final class SolverFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String sentence;

    public SolverFailure(String sentence) {
        super(sentence);
        this.sentence = sentence;
    }

    public String sentence() {
        return sentence;
    }
}
