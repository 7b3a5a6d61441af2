package org.termwise.solver.registry;

import java.util.List;

/** Methods that take the same options. */
public enum Family {
    DECOMPOSITION,
    ITERATED_SERIES,
    TRANSFORM,
    FIXED_STEP,
    ADAPTIVE;

    public List<Option> accepted() {
        return switch (this) {
            case DECOMPOSITION -> List.of(Option.ORDER, Option.DEGREE, Option.FORCING_IN, Option.PADE, Option.STEP);
            case ITERATED_SERIES -> List.of(Option.ORDER, Option.DEGREE, Option.PADE, Option.STEP);
            case TRANSFORM -> List.of(Option.ORDER, Option.PADE, Option.STEP);
            case FIXED_STEP -> List.of(Option.STEP);
            case ADAPTIVE -> List.of(Option.TOLERANCE);
        };
    }

    /** A guessed order or step would put numbers on the page that nobody asked for. */
    public List<Option> required() {
        return this == ADAPTIVE ? List.of() : List.of(isSeries() ? Option.ORDER : Option.STEP);
    }

    public boolean isSeries() {
        return this != FIXED_STEP && this != ADAPTIVE;
    }
}
