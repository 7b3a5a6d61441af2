package org.termwise.expr.typeset;

import java.util.List;
import java.util.Optional;
import org.termwise.expr.Greek;

/** The math-mode commands for characters that pdfLaTeX does not read. */
final class TexSymbols {
    private static final String SIGNS = "−×·≈≤≥≠∑∏∫∂′∞…⋯→⇒±∓‖ℒℓ∈∗∘≡∼√µϑϕ⁺⁻≪≫∇";
    private static final List<String> COMMANDS = List.of(
            ("- \\times \\cdot \\approx \\le \\ge \\ne \\sum \\prod \\int \\partial \\prime \\infty \\dots \\cdots \\to"
                            + " \\Rightarrow \\pm \\mp \\| \\mathcal{L} \\ell \\in * \\circ \\equiv \\sim \\surd \\mu"
                            + " \\vartheta \\phi {}^{+} {}^{-} \\ll \\gg \\nabla")
                    .split(" ", -1));
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    /** TeX has no command for a Greek letter that looks like a Latin one. */
    private static final String LOOK_LATIN = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";

    private static final String LATIN = "ABEZHIKMNOPTXo";

    private TexSymbols() {}

    static Optional<String> of(int c) {
        if (c < 128) {
            return Optional.empty();
        } else if (SIGNS.indexOf(c) >= 0) {
            return Optional.of(COMMANDS.get(SIGNS.indexOf(c)));
        } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
            return Optional.of("{}^{" + SUPERSCRIPTS.indexOf(c) + "}");
        } else if (c >= '₀' && c <= '₉') {
            return Optional.of("{}_{" + (c - '₀') + "}");
        } else if (LOOK_LATIN.indexOf(c) >= 0) {
            return Optional.of(String.valueOf(LATIN.charAt(LOOK_LATIN.indexOf(c))));
        }
        return Greek.name(c).map(name -> name.equals("epsilon") || name.equals("phi") ? "\\var" + name : "\\" + name);
    }

    /** The character that a command such as {@code \beta} stands for. */
    static Optional<String> character(String command) {
        int sign = COMMANDS.indexOf(command);
        if (sign >= 0) {
            return Optional.of(SIGNS.substring(sign, sign + 1));
        }
        return Greek.letter(command.matches("\\\\var(epsilon|phi)") ? command.substring(4) : command.substring(1));
    }
}
