package org.termwise.expr;

import java.util.List;
import java.util.Optional;

/** Greek letters and their spelled-out names. */
public final class Greek {
    private static final List<String> NAMES = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
            "xi", "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega");
    private static final String SMALL = "αβγδεζηθικλμνξοπρστυφχψω";
    private static final String CAPITAL = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";

    private Greek() {}

    /** The letter for {@code beta} or {@code Lambda}. */
    public static Optional<String> letter(String name) {
        int index = name.isEmpty() ? -1 : NAMES.indexOf(Character.toLowerCase(name.charAt(0)) + name.substring(1));
        if (index < 0) {
            return Optional.empty();
        }
        return Optional.of((Character.isUpperCase(name.charAt(0)) ? CAPITAL : SMALL).substring(index, index + 1));
    }

    /** The name of one of the 48 standard letters. Variants such as ϑ and µ must be normalised (NFKC) first. */
    public static Optional<String> name(int letter) {
        if (SMALL.indexOf(letter) >= 0) {
            return Optional.of(NAMES.get(SMALL.indexOf(letter)));
        } else if (CAPITAL.indexOf(letter) >= 0) {
            String name = NAMES.get(CAPITAL.indexOf(letter));
            return Optional.of(Character.toUpperCase(name.charAt(0)) + name.substring(1));
        }
        return Optional.empty();
    }
}
