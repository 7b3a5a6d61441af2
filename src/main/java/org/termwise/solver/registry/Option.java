package org.termwise.solver.registry;

/** The option keys of a solver in a study. */
public enum Option {
    ORDER("order"),
    DEGREE("degree"),
    FORCING_IN("forcing-in"),
    PADE("pade"),
    STEP("step"),
    TOLERANCE("tolerance");

    private final String key;

    Option(String key) {
        this.key = key;
    }

    public String key() {
        return key;
    }
}
