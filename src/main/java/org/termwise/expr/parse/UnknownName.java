package org.termwise.expr.parse;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.termwise.expr.Builtin;

/** The advice for a name that is not declared. */
final class UnknownName {
    private UnknownName() {}

    /** {@code symbols} is the run of names that touch each other and include this one, as in {@code βSI}. */
    static ExprException of(Token name, List<Token> symbols, Set<String> declared) {
        return name.mistake("unknown name '" + name.text() + "'", advice(name.text(), symbols, declared));
    }

    private static String advice(String name, List<Token> symbols, Set<String> declared) {
        Set<String> known = new LinkedHashSet<>(declared);
        known.add("t");
        String whole = symbols.stream().map(Token::text).collect(Collectors.joining());
        List<String> parts = Spelling.parts(whole, known);
        Arrays.stream(Builtin.values()).map(Builtin::spelling).forEach(known::add);
        Optional<String> nearest = Spelling.nearest(name, known);
        boolean lostSubscript =
                nearest.filter(near -> near.replace("_", "").equals(name)).isPresent();
        if (parts.size() > 1 && !lostSubscript) {
            return "If it is a product, write " + String.join("*", parts) + ".";
        }
        String stem = name.replaceFirst("\\d$", "");
        if (!stem.equals(name) && !lostSubscript && (declared.contains(stem) || stem.equals("t"))) {
            return "If it is a power, write " + stem + "^" + name.substring(stem.length())
                    + ". If not, declare it under parameters.";
        }
        if (Set.of("inf", "infinity", "nan").contains(name.toLowerCase(Locale.ROOT))) {
            return "Every value must be a finite number.";
        }
        return nearest.map(near -> "Did you mean '" + near + "'? If not, declare it under parameters.")
                .orElse("Declare it under parameters, or under model.derived if it varies.");
    }
}
