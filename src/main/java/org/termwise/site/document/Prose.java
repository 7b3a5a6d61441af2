package org.termwise.site.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.termwise.expr.Expr;
import org.termwise.expr.typeset.Digits;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;

/** Running text with mathematics, numbers and links in it. Strings stay text in every output. */
public record Prose(List<Part> parts) {
    public static final Prose EMPTY = new Prose(List.of());

    private static final Pattern GAP = Pattern.compile("{}", Pattern.LITERAL);

    public sealed interface Part {}

    public record Text(String text) implements Part {}

    public record Maths(Formula formula) implements Part {}

    public record Figures(Digits digits) implements Part {}

    public record Strong(Prose content) implements Part {}

    public record Code(String text) implements Part {}

    public record Link(Prose content, String address) implements Part {}

    /** Text as it is, such as a user's label. */
    public static Prose text(String text) {
        return text.isEmpty() ? EMPTY : new Prose(List.of(new Text(text)));
    }

    /**
     * Fills each {@code {}} of our own sentence with a String, Integer, Double (to six digits), Digits, Formula, Expr
     * or Prose.
     */
    public static Prose of(String sentence, Object... values) {
        String[] between = GAP.split(sentence, -1);
        if (between.length != values.length + 1) {
            throw new IllegalArgumentException(values.length + " values for: " + sentence);
        }
        List<Part> parts = new ArrayList<>(text(between[0]).parts());
        for (int i = 0; i < values.length; i++) {
            parts.addAll(from(values[i]).parts());
            parts.addAll(text(between[i + 1]).parts());
        }
        return new Prose(List.copyOf(parts));
    }

    private static Prose from(Object value) {
        if (value instanceof Prose prose) {
            return prose;
        } else if (value instanceof Formula formula) {
            return math(formula);
        } else if (value instanceof Expr expr) {
            return math(Formulas.of(expr));
        } else if (value instanceof Digits digits) {
            return new Prose(List.of(new Figures(digits)));
        } else if (value instanceof Double number) {
            return number(number, 6);
        } else if (value instanceof String || value instanceof Integer || value instanceof Long) {
            return text(value.toString());
        }
        throw new IllegalArgumentException("Cannot set " + value.getClass());
    }

    public static Prose math(Formula formula) {
        return new Prose(List.of(new Maths(formula)));
    }

    /** A state, derived quantity or parameter. */
    public static Prose name(String name) {
        return math(Formulas.name(name));
    }

    public static Prose number(double value, int digits) {
        return new Prose(List.of(new Figures(Digits.significant(value, digits))));
    }

    public static Prose strong(Prose content) {
        return new Prose(List.of(new Strong(content)));
    }

    public static Prose code(String text) {
        return new Prose(List.of(new Code(text)));
    }

    /** A link to a page or file of the study, such as {@code "accuracy.html#" + anchor}. */
    public static Prose link(Prose content, String address) {
        return new Prose(List.of(new Link(content, address)));
    }

    public static Prose join(String separator, List<Prose> items) {
        List<Part> parts = new ArrayList<>();
        for (Prose item : items) {
            if (!parts.isEmpty() && !item.isEmpty()) {
                parts.addAll(text(separator).parts());
            }
            parts.addAll(item.parts());
        }
        return new Prose(List.copyOf(parts));
    }

    /** "a, b and c". */
    public static Prose list(List<Prose> items) {
        int last = items.size() - 1;
        return last < 1 ? join("", items) : of("{} and {}", join(", ", items.subList(0, last)), items.get(last));
    }

    /** The text before the first full stop. */
    public Prose firstSentence() {
        List<Part> kept = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof Text text) {
                String[] sentences = text.text().split("\\.( |$)", 2);
                if (sentences.length == 2) {
                    kept.add(new Text(sentences[0]));
                    break;
                }
            }
            kept.add(part);
        }
        return new Prose(List.copyOf(kept));
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }
}
