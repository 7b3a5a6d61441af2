package org.termwise.study.yaml;

import java.util.Arrays;
import java.util.List;
import org.termwise.expr.parse.Glyphs;
import org.termwise.study.text.Located;
import org.termwise.study.text.Place;
import org.termwise.study.text.SourceText;

/** A part of a YAML file. Every scalar stays the text that was typed, so {@code NO} and {@code 010} are never retyped. */
public sealed interface Node extends Located {

    /** Whether nothing follows the key. */
    default boolean isEmpty() {
        return this instanceof Scalar scalar && scalar.text().isEmpty();
    }

    /**
     * Text, without space at either end.
     *
     * @param offsets where each character stands in the file
     * @param style the first character of a quoted or block scalar, or {@link #PLAIN}
     */
    record Scalar(Place place, String text, int[] offsets, char style) implements Node {
        public static final char PLAIN = ' ';

        /** The place of a character; past the last one, the end. */
        public Place at(int index) {
            if (offsets.length == 0) {
                return place;
            }
            return place.source().at(index < offsets.length ? offsets[index] : offsets[offsets.length - 1] + 1);
        }

        public int end() {
            return at(offsets.length).offset();
        }

        /** A stretch of a file, as it stands. */
        public static Scalar of(SourceText source, int from, int to) {
            int[] offsets = new int[to - from];
            for (int i = 0; i < offsets.length; i++) {
                offsets[i] = from + i;
            }
            return new Scalar(source.at(from), source.text().substring(from, to), offsets, PLAIN);
        }

        public Scalar inStyle(char other) {
            return new Scalar(place, text, offsets, other);
        }

        /** A stretch of this text, without space at either end. */
        Scalar part(int from, int to) {
            int first = from;
            while (first < to && Glyphs.isSpace(text.charAt(first))) {
                first++;
            }
            String kept = Glyphs.strip(text.substring(first, to));
            return new Scalar(at(first), kept, Arrays.copyOfRange(offsets, first, first + kept.length()), style);
        }
    }

    record Sequence(Place place, List<Node> items) implements Node {}

    /** Its entries may repeat a key: only the reader of a mapping knows which spellings are one key. */
    record Mapping(Place place, List<Entry> entries) implements Node {}

    /**
     * One key and its value.
     *
     * @param rank 0 for a mapping's own entry; merged entries rank higher, and give way to lower ones
     */
    record Entry(Scalar key, Node value, int rank) implements Located {
        @Override
        public Place place() {
            return key.place();
        }
    }
}
