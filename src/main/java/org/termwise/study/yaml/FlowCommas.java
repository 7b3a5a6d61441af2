package org.termwise.study.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.termwise.expr.parse.Glyphs;
import org.termwise.study.text.Mistake;
import org.termwise.study.text.Mistakes;

/** Inside {@code {...}} and {@code [...]} YAML splits at every comma, even one that was meant as part of a value. */
public final class FlowCommas {
    private static final Pattern WHOLE = Pattern.compile("[-+−–]?\\d++");
    private static final Pattern DECIMALS = Pattern.compile("\\d++(?![.\\d]).*", Pattern.DOTALL);
    private static final int MOST_PIECES = 100;

    private FlowCommas() {}

    /** Joins {@code max(a} and {@code b)} again. */
    static List<Node> rejoined(List<Node> items) {
        List<Node> joined = new ArrayList<>();
        int pieces = 0;
        for (Node item : items) {
            int last = joined.size() - 1;
            if (last >= 0 && ++pieces < MOST_PIECES && continues(joined.get(last), item)) {
                joined.set(last, span(joined.get(last), item));
            } else {
                joined.add(item);
                pieces = 0;
            }
        }
        return joined;
    }

    /** Joins the arguments of a function again, and reports every other piece that has no key. */
    static List<Node.Entry> mended(List<Node.Entry> entries, Mistakes mistakes) {
        List<Node.Entry> mended = new ArrayList<>();
        int pieces = 0;
        for (Node.Entry entry : entries) {
            int last = mended.size() - 1;
            Node.Scalar key = entry.key();
            int colon = key.text().indexOf(':');
            if (!entry.value().isEmpty() || key.place().source().text().startsWith(":", key.end())) {
                mended.add(entry);
                pieces = 0;
            } else if (last >= 0
                    && ++pieces < MOST_PIECES
                    && continues(mended.get(last).value(), key)) {
                mended.set(
                        last,
                        new Node.Entry(
                                mended.get(last).key(), span(mended.get(last).value(), key), 0));
            } else if (colon > 0) {
                // YAML wants a space after the colon, but {beta:0.4} can mean only one thing.
                mended.add(new Node.Entry(
                        key.part(0, colon), key.part(colon + 1, key.text().length()), 0));
            } else if (last >= 0
                    && mended.get(last).value() instanceof Node.Scalar value
                    && touches(value, key)
                    && DECIMALS.matcher(key.text()).matches()) {
                mistakes.add(decimalComma(value, key, "{...}"));
                // Reading goes on with a number that meets no second error, as the 0 of {step: 0,5} would.
                mended.set(
                        last,
                        new Node.Entry(mended.get(last).key(), value.text().equals("0") ? one(value) : value, 0));
            } else {
                mistakes.add(key.mistake(
                        "'" + key.text() + "' has no value, or was cut off by the comma before it",
                        "Inside {...}, write key: value, and put a value that holds a comma in single quotes."));
            }
        }
        return mended;
    }

    private static Node one(Node.Scalar digit) {
        return new Node.Scalar(digit.place(), "1", digit.offsets(), digit.style());
    }

    /**
     * Refuses {@code [0,5]}, {@code [0,5, 1]} and {@code [0,2,0,4]}, but not {@code [0,5,10]} or {@code [0.5,1,2]}: a list
     * without spaces is taken as it stands if it holds a decimal point or runs in order.
     */
    public static void refuseDecimalCommas(List<Node.Scalar> items) {
        boolean spaced = false;
        boolean paddedWithZero = false;
        int first = -1;
        for (int i = 1; i < items.size(); i++) {
            String text = items.get(i).text();
            if (!touches(items.get(i - 1), items.get(i))) {
                spaced = true;
            } else if (WHOLE.matcher(items.get(i - 1).text()).matches()
                    && DECIMALS.matcher(text).matches()) {
                first = first < 0 ? i : first;
                paddedWithZero |= text.length() > 1 && text.charAt(0) == '0';
            }
        }
        if (first > 0 && (spaced || paddedWithZero || items.size() == 2 || !isPlainList(items))) {
            throw decimalComma(items.get(first - 1), items.get(first), "[...]");
        }
    }

    private static boolean isPlainList(List<Node.Scalar> items) {
        if (!items.stream().allMatch(item -> item.text().matches("-?\\d{1,18}"))) {
            return items.stream().anyMatch(item -> item.text().contains("."));
        }
        long[] values =
                items.stream().mapToLong(item -> Long.parseLong(item.text())).toArray();
        return Math.abs(IntStream.range(1, values.length)
                        .map(i -> Long.compare(values[i], values[i - 1]))
                        .sum())
                == values.length - 1;
    }

    private static Mistake decimalComma(Node.Scalar left, Node.Scalar right, String brackets) {
        return left.mistake(
                left.text() + "," + right.text() + " is ambiguous, because a comma inside " + brackets
                        + " separates values",
                "Write decimals with a point, thousands without a separator, and a space after each comma between"
                        + " values.");
    }

    private static boolean touches(Node.Scalar left, Node.Scalar right) {
        return !left.isEmpty() && left.end() + 1 == right.place().offset();
    }

    private static boolean continues(Node before, Node piece) {
        if (!(before instanceof Node.Scalar left && piece instanceof Node.Scalar right)
                || left.style() != Node.Scalar.PLAIN
                || right.style() != Node.Scalar.PLAIN
                || left.end() > right.place().offset()) {
            return false;
        }
        return left.text().replace(")", "").length()
                        > left.text().replace("(", "").length()
                && Glyphs.strip(left.place()
                                .source()
                                .text()
                                .substring(left.end(), right.place().offset()))
                        .equals(",");
    }

    private static Node span(Node first, Node last) {
        return Node.Scalar.of(first.place().source(), first.place().offset(), ((Node.Scalar) last).end());
    }
}
