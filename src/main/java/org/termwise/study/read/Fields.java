package org.termwise.study.read;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.termwise.expr.Spelling;

/** A mapping whose keys are Termwise's own, in any letter case. */
final class Fields implements Located {
    private final Located owner;
    private final Section section;
    private final Mistakes mistakes;
    private final Map<String, Node.Entry> entries;
    private boolean hasUnknownKey;

    /** A missing key is reported at {@code owner}. */
    Fields(Located owner, Node node, Section section, Mistakes mistakes) {
        this.owner = owner;
        this.section = section;
        this.mistakes = mistakes;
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
        Optional<String> meant = Spelling.nearest(key, section.keys())
                .or(() -> section.keys().stream()
                        .filter(known -> known.length() > 3 && key.startsWith(known))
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

    /** If so, whatever seems to be missing may stand under that key. */
    boolean hasUnknownKey() {
        return hasUnknownKey;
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
        if (entry == null && hasUnknownKey) {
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
