package org.termwise.expr.typeset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.termwise.expr.Expr;
import org.termwise.expr.Greek;
import org.termwise.expr.algebra.Algebra;

/** Short ways to build a {@link Formula}. */
public final class Formulas {
    public static final Formula PLUS = sign("+");
    public static final Formula MINUS = sign("−");
    public static final Formula EQUALS = sign("=");
    public static final Formula COMMA = sign(",");
    public static final Formula GAP = new Formula.Gap();

    private static final Map<String, String> VARIANT_LETTERS =
            Map.of("ell", "ℓ", "varepsilon", "ε", "varphi", "φ", "vartheta", "ϑ");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern TRAILING_DIGITS = Pattern.compile("(.*?\\D)(\\d+)");

    private Formulas() {}

    /** An expression as a person writes it. */
    public static Formula of(Expr expr) {
        return new Typesetter(Formulas::name).set(expr);
    }

    /** The same, drawing each declared name as the function says. */
    public static Formula of(Expr expr, Function<String, Formula> names) {
        return new Typesetter(names).set(expr);
    }

    /** A declared name: {@code beta_h} and {@code beta1} get their Greek letter and their subscript. */
    public static Formula name(String name) {
        List<String> parts = new ArrayList<>(List.of(name.split("_", -1)));
        if (parts.contains("")) {
            return symbol(name);
        }
        Matcher numbered = TRAILING_DIGITS.matcher(parts.get(0));
        if (numbered.matches()) {
            parts.set(0, numbered.group(1));
            parts.add(1, numbered.group(2));
        }
        List<Formula> pieces = parts.stream().map(Formulas::namePart).toList();
        return pieces.size() == 1 ? pieces.get(0) : sub(pieces.get(0), join(COMMA, pieces.subList(1, pieces.size())));
    }

    private static Formula namePart(String part) {
        return DIGITS.matcher(part).matches()
                ? new Formula.Numeral(part)
                : symbol(Greek.letter(part).orElse(VARIANT_LETTERS.getOrDefault(part, part)));
    }

    /** A name with one more subscript: S_h with 0 is S_{h,0}. */
    public static Formula indexed(Formula name, Formula index) {
        if (name instanceof Formula.Scripts scripts && scripts.below().isPresent()) {
            return new Formula.Scripts(
                    scripts.base(), Optional.of(row(scripts.below().get(), COMMA, index)), scripts.above());
        }
        return sub(name, index);
    }

    public static Formula symbol(String text) {
        return new Formula.Symbol(text);
    }

    public static Formula words(String text) {
        return new Formula.Words(text);
    }

    /** An operator or relation, in Unicode: − × · ≈ ≤ ≥ ∑ ∫ ∂ ′ ∞ … and so on. */
    public static Formula sign(String text) {
        return new Formula.Sign(text);
    }

    /** A number with every digit that it has. */
    public static Formula number(double value) {
        return number(value, 17);
    }

    /** A number to at most so many significant digits. */
    public static Formula number(double value, int digits) {
        return Digits.significant(value, digits).formula();
    }

    public static Formula row(Formula... parts) {
        return row(List.of(parts));
    }

    /** The parts side by side. Rows among them are spliced in, so that a line can break at any of their signs. */
    public static Formula row(List<Formula> parts) {
        List<Formula> flat = new ArrayList<>();
        for (Formula part : parts) {
            flat.addAll(parts(part));
        }
        return flat.size() == 1 ? flat.get(0) : new Formula.Row(Collections.unmodifiableList(flat));
    }

    /** The parts of a row; anything else is its own only part. */
    public static List<Formula> parts(Formula formula) {
        return formula instanceof Formula.Row row ? row.parts() : List.of(formula);
    }

    public static Formula join(Formula separator, List<Formula> items) {
        List<Formula> parts = new ArrayList<>();
        for (Formula item : items) {
            if (!parts.isEmpty()) {
                parts.add(separator);
            }
            parts.add(item);
        }
        return row(parts);
    }

    /** The terms added up, with no plus before a term that starts with a minus; 0 if there are none. */
    public static Formula sum(List<Formula> terms) {
        List<Formula> parts = new ArrayList<>();
        for (Formula term : terms) {
            if (!parts.isEmpty() && parts(term).indexOf(MINUS) != 0) {
                parts.add(PLUS);
            }
            parts.add(term);
        }
        return parts.isEmpty() ? number(0) : row(parts);
    }

    public static Formula fraction(Formula numerator, Formula denominator) {
        return new Formula.Fraction(numerator, denominator);
    }

    public static Formula sub(Formula base, Formula below) {
        return new Formula.Scripts(base, Optional.of(below), Optional.empty());
    }

    /** A superscript, stacked on the base's subscript if it has one. */
    public static Formula sup(Formula base, Formula above) {
        if (base instanceof Formula.Scripts scripts && scripts.above().isEmpty()) {
            return new Formula.Scripts(scripts.base(), scripts.below(), Optional.of(above));
        }
        return new Formula.Scripts(base, Optional.empty(), Optional.of(above));
    }

    /** A base with both scripts: {@code limits(sign("∑"), from, to)}. */
    public static Formula limits(Formula base, Formula below, Formula above) {
        return new Formula.Scripts(base, Optional.of(below), Optional.of(above));
    }

    public static Formula parentheses(Formula... content) {
        return new Formula.Fenced("(", row(content), ")");
    }

    public static Formula brackets(Formula... content) {
        return new Formula.Fenced("[", row(content), "]");
    }

    public static Formula braces(Formula... content) {
        return new Formula.Fenced("{", row(content), "}");
    }

    /** A function applied to its arguments: f(x, y). */
    public static Formula apply(Formula function, Formula... arguments) {
        return row(function, parentheses(join(COMMA, List.of(arguments))));
    }

    public static Formula matrix(List<List<Formula>> rows) {
        return parentheses(new Formula.Matrix(rows));
    }

    /** The left side of a state's equation: dS/dt, or the Caputo derivative of an order other than 1. */
    public static Formula derivative(Formula state, Expr order) {
        if (Algebra.is(order, 1)) {
            return fraction(row(symbol("d"), state), row(symbol("d"), symbol("t")));
        }
        return row(sup(symbol("D"), of(order)), state);
    }

    /** A parameter, or a state's initial value as S(0). */
    public static Formula input(String name, boolean initial, double start) {
        return initial ? apply(name(name), number(start)) : name(name);
    }
}
