package org.termwise.report.derivation;

import java.util.List;

/** The letters that the methods introduce, each with its usual spelling first and then its stand-ins. */
public enum Letter {
    FREQUENCY("s", "z", "u", "w"),
    EMBEDDING("p", "q", "h", "epsilon"),
    COMPONENT_INDEX("n", "m", "i"),
    TRANSFORM_INDEX("k", "m", "i"),
    SUM_INDEX("r", "j", "i"),
    INNER_SUM_INDEX("j", "i", "l"),
    ELAPSED_TIME("tau", "theta", "sigma", "T"),
    INTEGRATION_TIME("x", "xi", "u", "zeta"),
    MULTIPLIER("lambda", "mu", "chi", "kappa"),
    KRONECKER("delta", "Delta", "kappa"),
    INTEGRAL("J", "I", "K"),
    NUMERATOR("P", "U", "F"),
    DENOMINATOR("Q", "V", "G"),
    COEFFICIENT("c", "a", "b", "d", "v");

    private final String spellings;

    Letter(String... spellings) {
        this.spellings = String.join(" ", spellings);
    }

    List<String> spellings() {
        return List.of(spellings.split(" ", -1));
    }
}
