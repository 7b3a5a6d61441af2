package org.termwise.expr.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the everyday part of TeX's mathematics, so that most of a user's formulas are set when the site is built. */
public final class TexReader {
    private static final int LONGEST = 600;
    private static final Set<String> FUNCTIONS =
            Set.of("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "log", "ln", "min", "max", "det", "arg");
    private static final Map<String, String> SYNONYMS =
            Map.of("leq", "le", "geq", "ge", "neq", "ne", "ldots", "dots", "rightarrow", "to", "dfrac", "frac");

    private final String tex;
    private int at;
    private boolean understood = true;

    private TexReader(String tex) {
        this.tex = tex;
    }

    /** Empty if the text holds anything beyond that part. */
    public static Optional<Formula> read(String tex) {
        if (tex.length() > LONGEST) {
            return Optional.empty();
        }
        TexReader reader = new TexReader(tex);
        Formula formula = reader.row();
        return reader.understood && reader.at == tex.length() ? Optional.of(formula) : Optional.empty();
    }

    private Formula row() {
        List<Formula> parts = new ArrayList<>();
        while (understood && peek() != '}' && at < tex.length()) {
            parts.add(scripted(Character.isDigit(peek()) ? number() : atom()));
        }
        return Formulas.row(parts);
    }

    private Formula scripted(Formula base) {
        Optional<Formula> below = Optional.empty();
        Optional<Formula> above = Optional.empty();
        while (true) {
            if (below.isEmpty() && skip('_')) {
                below = Optional.of(atom());
            } else if (above.isEmpty() && skip('^')) {
                above = Optional.of(atom());
            } else if (above.isEmpty() && skip('\'')) {
                above = Optional.of(Formulas.sign("′"));
            } else {
                return below.isEmpty() && above.isEmpty() ? base : new Formula.Scripts(base, below, above);
            }
        }
    }

    private Formula number() {
        return new Formula.Numeral(take("[0-9]+(\\.[0-9]+)?"));
    }

    private Formula atom() {
        char c = peek();
        at++;
        if (c == '{') {
            Formula group = row();
            return skip('}') ? group : unknown();
        } else if (c == '\\') {
            String name = take("[a-zA-Z]+|[,; ]");
            return command(SYNONYMS.getOrDefault(name, name));
        } else if (c >= '0' && c <= '9') {
            return new Formula.Numeral(String.valueOf(c));
        } else if (Character.isLetter(c)) {
            return Formulas.symbol(String.valueOf(c));
        }
        return "+-=<>()[]/,;!|−×·≤≥≈".indexOf(c) < 0 ? unknown() : Formulas.sign(c == '-' ? "−" : String.valueOf(c));
    }

    private Formula command(String name) {
        return switch (name) {
            case ",", ";", " " -> Formulas.GAP;
            case "frac" -> Formulas.fraction(atom(), atom());
            case "sqrt" -> peek() == '[' ? unknown() : new Formula.Root(atom());
            case "text", "mathrm" -> {
                String group = take(name.equals("text") ? "\\{[\\p{L}0-9 ,.-]+}" : "\\{[\\p{L}0-9]+}");
                yield Formulas.words(group.replaceAll("[{}]", ""));
            }
            default ->
                FUNCTIONS.contains(name)
                        ? Formulas.row(
                                Formulas.symbol(name),
                                peek() == '(' || peek() == '^' || peek() == '_' ? Formulas.row() : Formulas.GAP)
                        : TexSymbols.character("\\" + name)
                                .map(TexReader::character)
                                .orElseGet(this::unknown);
        };
    }

    private static Formula character(String text) {
        return Character.isLetter(text.charAt(0)) || text.equals("∞") ? Formulas.symbol(text) : Formulas.sign(text);
    }

    private String take(String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(tex).region(Math.min(at, tex.length()), tex.length());
        understood &= found.lookingAt();
        at = understood ? found.end() : at;
        return understood ? found.group() : "";
    }

    private boolean skip(char c) {
        boolean found = peek() == c;
        at += found ? 1 : 0;
        return found;
    }

    private char peek() {
        while (at < tex.length() && Character.isWhitespace(tex.charAt(at))) {
            at++;
        }
        return at < tex.length() ? tex.charAt(at) : '\0';
    }

    private Formula unknown() {
        understood = false;
        return Formulas.GAP;
    }
}
