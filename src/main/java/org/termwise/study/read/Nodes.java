package org.termwise.study.read;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.termwise.expr.parse.Spelling;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Mistake;
import org.termwise.study.text.Mistakes;
import org.termwise.study.yaml.Node;

/** Takes a node as the kind of value that its place needs. */
final class Nodes {
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

    private Nodes() {}

    static Node.Scalar scalar(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return scalar;
        }
        throw node.mistake(
                "one value is needed here, but YAML reads this as "
                        + (node instanceof Node.Sequence ? "a list" : "keys with values"),
                "If it is one value that starts with [, { or '- ', or holds ': ', put it in single quotes.");
    }

    /** YAML takes the formula {@code [a + b]} for a list of one. */
    static Node.Scalar formula(Node node) {
        boolean bracketed = node instanceof Node.Sequence list
                && list.items().size() == 1
                && node.place().source().text().startsWith("[", node.place().offset());
        return bracketed ? items(node).get(0) : scalar(node);
    }

    /** Whether a section is left blank, in any of the ways that YAML has for it. */
    static boolean isBlank(Node node) {
        return node instanceof Node.Scalar scalar
                ? scalar.text().matches("|~|(?i:null)")
                : node instanceof Node.Sequence list && list.items().isEmpty();
    }

    static String text(Node node) {
        return scalar(node).text();
    }

    /** Text on one line, with single spaces. */
    static String line(Node node) {
        return SPACES.matcher(text(node)).replaceAll(" ");
    }

    /** What a user calls a set, a solver, a sweep, a published item or a recover job. */
    static String label(Node node) {
        String label = line(node);
        if (label.isEmpty()) {
            throw node.mistake("a name is missing here", "Write one.");
        }
        checkNameLength(label, node);
        return label;
    }

    static void checkNameLength(String name, Node where) {
        Limits.NAME_LENGTH.check(name.length(), where, "Choose a shorter name.");
    }

    /** The items of a list. A single value is a list of one. */
    static List<Node.Scalar> items(Node node) {
        if (node instanceof Node.Mapping
                || (node instanceof Node.Scalar dashed && dashed.text().startsWith("- "))) {
            throw node.mistake("a list is needed here", "Write it in square brackets, as in [a, b].");
        } else if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(Nodes::scalar).toList();
        }
        return node.isEmpty() ? List.of() : List.of(scalar(node));
    }

    /** A list that is not empty, and in which nothing stands twice. */
    static <T> List<T> distinct(Node node, Function<Node.Scalar, T> reading, Mistakes mistakes) {
        List<Node.Scalar> items = items(node);
        if (items.isEmpty()) {
            throw node.mistake("this list is empty", "Give at least one value.");
        }
        Set<T> seen = new HashSet<>();
        return mistakes.all(items, item -> {
            T value = reading.apply(item);
            if (!seen.add(value)) {
                throw item.mistake("'" + item.text() + "' stands twice in this list", "Remove one of them.");
            }
            return value;
        });
    }

    /** The entries of a mapping by what their keys mean. Bad and repeated keys are reported and left out. */
    static <K> Map<K, Node.Entry> entries(
            Node node, String example, Function<Node.Scalar, K> meaning, Mistakes mistakes) {
        Map<K, Node.Entry> entries = new LinkedHashMap<>();
        if (isBlank(node)) {
            return entries;
        }
        if (!(node instanceof Node.Mapping mapping)) {
            throw node.mistake(
                    "keys with values are needed here, not "
                            + (node instanceof Node.Sequence ? "a list" : "plain text"),
                    "Write {" + example
                            + "}, or one key on each line, with a colon and a space after it and no dash before it.");
        }
        for (Node.Entry entry : mapping.entries()) {
            mistakes.check(() -> entries.merge(meaning.apply(entry.key()), entry, Nodes::winner));
        }
        return entries;
    }

    /** The entries of a section whose keys are the user's own labels. */
    static Map<String, Node.Entry> labelled(Node node, String example, Limits limit, Mistakes mistakes) {
        Map<String, Node.Entry> entries = entries(node, example, Nodes::label, mistakes);
        limit.check(entries.size(), node, "Split the study in two.");
        return entries;
    }

    private static Node.Entry winner(Node.Entry first, Node.Entry second) {
        if (first.rank() == second.rank()) {
            String spelling = first.key().text().equals(second.key().text())
                    ? ""
                    : " as '" + first.key().text() + "'";
            throw second.mistake(
                    "duplicate key: '" + second.key().text() + "' is already given" + spelling + " on line "
                            + first.line(),
                    "Remove or rename one of them.");
        }
        return first.rank() < second.rank() ? first : second;
    }

    /** The mistake of naming something that is not among the known ones. */
    static Mistake unknown(Node.Scalar typed, String name, String kind, Collection<String> known) {
        String choice = known.isEmpty()
                ? "The study has none."
                : "Choose from " + known.stream().limit(30).collect(Collectors.joining(", "))
                        + (known.size() > 30 ? ", ..." : ".");
        return typed.mistake(
                "'" + typed.text() + "' is not " + kind,
                Spelling.nearest(name, known)
                                .map(near -> "Did you mean '" + near + "'? ")
                                .orElse("")
                        + choice);
    }

    /** One of the known labels. */
    static String choice(Node node, String kind, Collection<String> known) {
        String label = label(node);
        if (!known.contains(label)) {
            throw unknown(scalar(node), label, kind, known);
        }
        return label;
    }
}
