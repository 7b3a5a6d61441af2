package org.termwise.study.read;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.termwise.expr.Builtin;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.parse.ExprException;
import org.termwise.expr.parse.ExprParser;
import org.termwise.expr.parse.Glyphs;
import org.termwise.expr.parse.Parsed;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Mistake;
import org.termwise.study.text.Mistakes;
import org.termwise.study.text.Place;
import org.termwise.study.yaml.FlowCommas;
import org.termwise.study.yaml.Node;

/** Reads the expressions and numbers of a study, and holds each to the names that its place allows. */
final class Expressions {
    private static final Pattern WITH_COMMAS =
            Pattern.compile("[-+]?\\d[\\d.]*+,[\\d.,]++(?:[eE][-+]?\\d++|\\h?\\*\\h?10[^,\\p{L}]++)?");
    private static final Pattern IN_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(?:\\h\\d{3}){1,9}(?:[.,]\\d++)?");
    private static final Pattern PLAIN_NUMBER = Pattern.compile("\\d{1,15}+(?:\\.\\d{1,15}+)?");

    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+−]?(?:\\.inf|\\.nan|∞)");

    /** What an expression may depend on. */
    enum Scope {
        NUMBER("Write a number here, or arithmetic on numbers such as 1/3."),
        CONSTANT("Use numbers and parameters here. What changes with time belongs under model.derived."),
        SERIES("A printed series holds numbers, parameters and t."),
        EXACT("An exact solution holds numbers, parameters and t."),
        MODEL("mittag_leffler can only stand in model.exact.");

        private final String advice;

        Scope(String advice) {
            this.advice = advice;
        }
    }

    private final Names names;
    private final Mistakes mistakes;
    private final Set<String> used = new HashSet<>();
    private int characters;

    Expressions(Names names, Mistakes mistakes) {
        this.names = names;
        this.mistakes = mistakes;
    }

    boolean isUsed(String name) {
        return used.contains(name);
    }

    Definition definition(Node node, Scope scope) {
        return new Definition(node.place(), parse(Nodes.formula(node), scope).expr());
    }

    /** The definitions that can be read. */
    Map<String, Definition> definitions(Map<String, Node.Entry> entries, Scope scope) {
        Map<String, Definition> definitions = new LinkedHashMap<>();
        entries.forEach((name, entry) -> mistakes.check(() -> definitions.put(name, definition(entry.value(), scope))));
        return definitions;
    }

    Parsed parse(Node.Scalar text, Scope scope) {
        if (characters > Limits.FORMULA_CHARACTERS.most()) {
            throw Mistake.alreadyReported();
        }
        characters += text.text().length();
        Limits.FORMULA_CHARACTERS.check(characters, text, "Split the study in two.");
        if (NOT_FINITE.matcher(text.text()).matches()) {
            throw text.mistake(text.text() + " is not a finite number", "Every value must be finite.");
        }
        Parsed parsed;
        try {
            parsed = ExprParser.read(plainNumber(text, scope), visible(text, scope), names.quantities());
        } catch (ExprException wrong) {
            throw located(text, wrong);
        }
        boolean sound = parsed.unknown().isEmpty();
        for (ExprException unknown : names.complete() ? parsed.unknown() : List.<ExprException>of()) {
            mistakes.add(
                    scope == Scope.NUMBER
                            ? text.at(unknown.offset()).mistake("'" + text.text() + "' is not a number", scope.advice)
                            : located(text, unknown));
        }
        Set<String> seen = new HashSet<>();
        for (Parsed.Use use : parsed.uses()) {
            if (seen.add(use.name()) && !allows(scope, use.name())) {
                mistakes.add(
                        text.at(use.offset()).mistake(described(use.name()) + " cannot be used here", scope.advice));
                sound = false;
            }
        }
        used.addAll(seen);
        parsed.doubts().stream()
                .filter(doubt -> allows(scope, doubt.name()) && !(parsed.expr() instanceof Expr.Num))
                .forEach(doubt -> report(doubt, text.at(doubt.offset())));
        if (!sound) {
            throw Mistake.alreadyReported();
        }
        return parsed;
    }

    private void report(Parsed.Doubt doubt, Place place) {
        if (doubt.evenOdds()) {
            throw place.mistake(doubt.problem(), doubt.advice());
        }
        mistakes.warn(place, doubt.problem(), doubt.advice());
    }

    /** Γ is a common name for a rate, but in a printed series Γ(…) is always the function. */
    private Set<String> visible(Node.Scalar text, Scope scope) {
        if (scope != Scope.SERIES
                || !names.all().contains("Gamma")
                || !text.text().matches("(?s).*(?:Gamma|Γ)\\s*(?:\\\\left)?\\(.*")) {
            return names.all();
        }
        Set<String> visible = new LinkedHashSet<>(names.all());
        visible.remove("Gamma");
        return visible;
    }

    private static Mistake located(Node.Scalar text, ExprException wrong) {
        return text.at(wrong.offset()).mistake(wrong.problem(), wrong.advice());
    }

    private boolean allows(Scope scope, String name) {
        if (names.quantities().contains(name)) {
            return scope == Scope.MODEL || (scope == Scope.SERIES && name.equals("Gamma"));
        } else if (names.parameters().contains(name)) {
            return scope != Scope.NUMBER;
        } else if (name.equals("t")) {
            return scope != Scope.NUMBER && scope != Scope.CONSTANT;
        }
        return scope == Scope.EXACT || !name.equals(Builtin.MITTAG_LEFFLER.spelling());
    }

    private String described(String name) {
        if (names.all().contains(name)) {
            return (names.states().contains(name)
                            ? "the state "
                            : names.derived().contains(name) ? "the derived quantity " : "the parameter ")
                    + name;
        }
        return name.equals("t") ? "the time t" : name + ", which is only for model.exact,";
    }

    /** A value that is just {@code 0,5} is a half. {@code 12 500} is one number too, except where it may be a list. */
    private static String plainNumber(Node.Scalar value, Scope scope) {
        String text = Glyphs.plain(value.text());
        if (scope == Scope.CONSTANT && IN_GROUPS.matcher(text).matches()) {
            return text.replaceAll("\\h", "").replace(',', '.');
        } else if (text.indexOf(',') < 0 || !WITH_COMMAS.matcher(text).matches()) {
            return value.text();
        }
        String pointed = value.text().replace(',', '.');
        if (pointed.indexOf('.') != pointed.lastIndexOf('.')) {
            throw value.mistake(
                    text + " holds a thousands separator", "Write the number without it, and with a decimal point.");
        } else if (text.matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
            throw value.mistake(
                    text + " is ambiguous: its comma may mark decimals or thousands",
                    "Write " + text.replace(",", "") + " or " + pointed + ".");
        }
        return pointed;
    }

    double number(Node node) {
        Node.Scalar text = Nodes.scalar(node);
        if (PLAIN_NUMBER.matcher(text.text()).matches()) {
            return Double.parseDouble(text.text());
        }
        double value = Exprs.evaluate(parse(text, Scope.NUMBER).expr(), unused -> Double.NaN, Double.NaN);
        if (!Double.isFinite(value)) {
            throw node.mistake(text.text() + " is not a finite number", "Look for a division by zero or an overflow.");
        }
        return value + 0.0;
    }

    double positive(Node node) {
        double value = number(node);
        if (value <= 0) {
            throw node.mistake(Nodes.text(node) + " is not above 0", "Write a positive number.");
        }
        return value;
    }

    int whole(Node node, int least, Limits limit) {
        double value = number(node);
        if (value != Math.rint(value) || value < least) {
            throw node.mistake(
                    Nodes.text(node) + " is not a whole number from " + least + " up",
                    "Write one, such as " + (least + 2) + ".");
        }
        limit.check(value, node, "Choose a smaller number.");
        return (int) value;
    }

    /** A list of different numbers. */
    List<Double> numbers(Node node, Limits limit, Function<Node.Scalar, Double> reading) {
        List<Node.Scalar> items = Nodes.items(node);
        limit.check(items.size(), node, "Give fewer.");
        if (node instanceof Node.Scalar single && single.text().contains(",")) {
            throw node.mistake(
                    "'" + single.text() + "' is not a list",
                    "Write it in square brackets and with decimal points, as in [0.5, 2].");
        }
        FlowCommas.refuseDecimalCommas(items);
        return Nodes.distinct(node, reading, mistakes);
    }
}
