package org.termwise.study.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Mistakes;
import org.termwise.study.text.Place;
import org.termwise.study.text.SourceText;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLParser;

/** Builds the tree of a YAML file from Jackson's streaming parser, with anchors and merges resolved. */
public final class YamlTree {
    private static final Pattern PROPERTY = Pattern.compile("([&!])([^\\s,\\[\\]{}]*+)(?:\\s++|#.*+){0,100}+");

    /** What an alias stands for, and how many characters that comes to. */
    private record Anchored(Node node, int size) {}

    private final SourceText source;
    private final String masked;
    private final YAMLParser parser;
    private final YamlScalars scalars;
    private final Mistakes mistakes;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int size;
    private int start;

    private YamlTree(SourceText source, Mistakes mistakes) {
        this.source = source;
        this.mistakes = mistakes;
        masked = YamlMask.of(source.text());
        scalars = new YamlScalars(source, masked);
        // With a small buffer, the scanner copies a long scalar again at each refill.
        LoadSettings settings = LoadSettings.builder()
                .setAllowDuplicateKeys(true)
                .setBufferSize(masked.length() + 1)
                .build();
        parser = (YAMLParser)
                YAMLFactory.builder().loadSettings(settings).build().createParser(ObjectReadContext.empty(), masked);
    }

    public static Node read(SourceText source, Mistakes mistakes) {
        YamlTree tree = new YamlTree(source, mistakes);
        try (YAMLParser unused = tree.parser) {
            return tree.document();
        } catch (JacksonException failure) {
            throw YamlAdvice.explain(failure, source, tree.start);
        }
    }

    private Node document() {
        Node root = advance() ? node(0) : Node.Scalar.of(source, 0, 0);
        while (advance()) {
            Node more = node(0);
            if (!more.isEmpty()) {
                throw more.mistake(
                        "a second YAML document starts here",
                        "Remove the '---' above, or give each study its own file.");
            }
        }
        return root;
    }

    private boolean advance() {
        if (parser.nextToken() == null) {
            return false;
        }
        start = (int) parser.currentTokenLocation().getCharOffset();
        return !parser.currentToken().isStructEnd();
    }

    private Node node(int depth) {
        Place place = source.at(start);
        Limits.YAML_NESTING.check(depth, place, "A study needs no more than five.");
        int before = size;
        JsonToken token = parser.currentToken();
        if (parser.isCurrentAlias()) {
            return alias(place);
        }
        // A block mapping starts where its first key does, so only the parser knows whose anchor stands there.
        String parsed = token.isStructStart() ? parser.getObjectId() : null;
        String typed = token.isStructStart() && parsed == null ? null : takeProperties();
        Node node = token == JsonToken.START_OBJECT
                ? mapping(depth)
                : token == JsonToken.START_ARRAY ? sequence(depth) : scalars.scalar(parser.getString(), start);
        grow(node instanceof Node.Scalar scalar ? scalar.text().length() + 1 : 1, place);
        if (typed != null) {
            anchors.put(typed, new Anchored(node, size - before));
        }
        return node;
    }

    /** Moves past an anchor and a tag, and gives the anchor's name. */
    private @Nullable String takeProperties() {
        String anchor = null;
        int end = (int) parser.currentLocation().getCharOffset();
        Matcher property = PROPERTY.matcher(masked);
        while (start < end && property.region(start, masked.length()).lookingAt()) {
            if (property.group(1).equals("&")) {
                anchor = property.group(2);
            } else if (!property.group(2).matches("!(?:str|int|float|map|seq)")) {
                throw source.at(start)
                        .mistake("YAML takes a value that starts with '!' for a tag", YamlAdvice.QUOTE_IT);
            }
            start = property.end();
        }
        return anchor;
    }

    private Node alias(Place place) {
        Anchored target = anchors.get(parser.getString());
        if (target == null) {
            throw place.mistake(
                    "YAML takes *" + parser.getString() + " for an alias, and no finished value above has that anchor",
                    "Mark the value to repeat with &name. If this is text, put it in single quotes.");
        }
        grow(target.size(), place);
        return target.node();
    }

    private void grow(int characters, Place place) {
        size += characters;
        Limits.EXPANDED_CHARACTERS.check(size, place, "Use fewer aliases inside one another.");
    }

    private Node sequence(int depth) {
        Place place = source.at(start);
        List<Node> items = new ArrayList<>();
        while (advance()) {
            items.add(node(depth + 1));
        }
        return new Node.Sequence(place, masked.startsWith("[", place.offset()) ? FlowCommas.rejoined(items) : items);
    }

    private Node mapping(int depth) {
        Place place = source.at(start);
        boolean braced = masked.startsWith("{", start);
        List<Node.Entry> entries = new ArrayList<>();
        while (advance()) {
            if (!(node(depth + 1) instanceof Node.Scalar key)) {
                throw place.mistake("a key must be plain text", YamlAdvice.QUOTE_IT);
            }
            advance();
            entries.add(new Node.Entry(key, node(depth + 1), 0));
        }
        return new Node.Mapping(place, merged(braced ? FlowCommas.mended(entries, mistakes) : entries));
    }

    private static List<Node.Entry> merged(List<Node.Entry> entries) {
        List<Node.Entry> all = new ArrayList<>();
        int highest = 0;
        for (Node.Entry entry : entries) {
            if (!entry.key().text().equals("<<")) {
                all.add(entry);
                continue;
            }
            for (Node other : entry.value() instanceof Node.Sequence list ? list.items() : List.of(entry.value())) {
                if (!(other instanceof Node.Mapping mapping)) {
                    throw entry.mistake(
                            "<< can only merge keys with values", "Write <<: *name, where &name marks a {...} above.");
                }
                int lowest = highest + 1;
                for (Node.Entry taken : mapping.entries()) {
                    all.add(new Node.Entry(taken.key(), taken.value(), lowest + taken.rank()));
                    highest = Math.max(highest, lowest + taken.rank());
                }
            }
        }
        return all;
    }
}
