package org.termwise.study.read;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.termwise.expr.parse.Spelling;
import org.termwise.study.text.Located;
import org.termwise.study.text.Mistake;
import org.termwise.study.text.Mistakes;
import org.termwise.study.text.Place;
import org.termwise.study.yaml.Node;

/** A mapping whose keys are Termwise's own, in any letter case. */
final class Fields implements Located {
    /** So many first letters in common make {@code params} a slip for {@code parameters}. */
    private static final int SAME_STEM = 4;

    private final Located owner;
    private final Section section;
    private final Mistakes mistakes;
    private final Map<String, Node.Entry> entries;
    private final Set<String> typedKeys = new HashSet<>();
    private boolean hasUnknownKey;

    /** A missing key is reported at {@code owner}. */
    Fields(Located owner, Node node, Section section, Mistakes mistakes) {
        this.owner = owner;
        this.section = section;
        this.mistakes = mistakes;
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach(entry -> typedKeys.add(entry.key().text().toLowerCase(Locale.ROOT)));
        }
        entries = Nodes.entries(node, section.keys().get(0) + ": ...", this::key, mistakes);
    }

    Fields(Node.Entry entry, Section section, Mistakes mistakes) {
        this(entry, entry.value(), section, mistakes);
    }

    /** A misspelt key is reported and then read as the one that was meant, so that nothing else seems to be missing. */
    private String key(Node.Scalar typed) {
        String key = typed.text().toLowerCase(Locale.ROOT);
        if (section.keys().contains(key)) {
            return key;
        }
        String problem = "unknown key '" + typed.text() + "' in " + section.title();
        List<String> free = section.keys().stream()
                .filter(known -> !typedKeys.contains(known))
                .toList();
        Optional<String> meant = Spelling.nearest(key, free)
                .or(() -> free.stream()
                        .filter(known -> key.regionMatches(0, known, 0, SAME_STEM))
                        .findFirst());
        if (meant.isPresent()) {
            mistakes.add(typed.mistake(problem, "Did you mean '" + meant.get() + "'?"));
            return meant.get();
        }
        hasUnknownKey = true;
        String home = Stream.of(Section.STUDY, Section.MODEL, Section.SOURCE, Section.TIME)
                .filter(other -> other.keys().contains(key))
                .findFirst()
                .map(other -> other == Section.STUDY
                        ? "It belongs at the top level: remove its indentation. "
                        : "It belongs under " + other.title() + ". ")
                .orElse("");
        throw typed.mistake(problem, home + "The keys here are " + String.join(", ", section.keys()) + ".");
    }

    @Override
    public Place place() {
        return owner.place();
    }

    /** Whether a key that seems to be missing may stand under an unknown name. */
    boolean mayHide(String key) {
        return hasUnknownKey && !has(key);
    }

    /** Whether a key that belongs elsewhere stands here. */
    boolean hasMisplaced(String key) {
        return typedKeys.contains(key) && !has(key);
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    Optional<Node.Entry> entry(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    /** The value, which is empty if the key is not given. */
    Node get(String key) {
        Node.Entry entry = entries.get(key);
        return entry != null ? entry.value() : Node.Scalar.of(place().source(), place().offset(), place().offset());
    }

    Node.Entry required(String key, String example) {
        Node.Entry entry = entries.get(key);
        if (mayHide(key) && section != Section.STUDY) {
            throw Mistake.alreadyReported();
        } else if (entry == null || entry.value().isEmpty()) {
            throw (entry == null ? owner : entry)
                    .mistake(
                            entry == null ? section.title() + " needs '" + key + "'" : "'" + key + "' has no value",
                            "Write, for example, " + key + ": " + example);
        }
        return entry;
    }

    /** Reads a key that must be given; none if that met a mistake. */
    <T> Optional<T> required(String key, String example, Function<Node, T> reading) {
        return mistakes.attempt(() -> reading.apply(required(key, example).value()));
    }

    /** Reads a key that has a default; none if that met a mistake. */
    <T> Optional<T> optional(String key, T otherwise, Function<Node, T> reading) {
        return has(key) ? mistakes.attempt(() -> reading.apply(get(key))) : Optional.of(otherwise);
    }

    String text(String key) {
        return optional(key, "", Nodes::text).orElse("");
    }

    /** Reports each of these keys that is given. */
    void refuse(String why, String advice, String... keys) {
        for (String key : keys) {
            entry(key).ifPresent(entry -> mistakes.add(entry.mistake("'" + key + "' " + why, advice)));
        }
    }
}
