package org.termwise.audit;

import java.util.List;
import org.termwise.study.Study;

/** The phrases that the sentences of an audit share. */
final class Words {
    private Words() {}

    /** "3 of the 7", "all 7" or "none of the 7". */
    static String share(int part, int whole) {
        if (part == whole && whole > 1) {
            return whole == 2 ? "both" : "all " + whole;
        }
        return (part == 0 ? "none" : Integer.toString(part)) + " of the " + whole;
    }

    /** "agrees" for one, else "agree". */
    static String verb(int count, String plural) {
        return count == 1 ? plural + "s" : plural;
    }

    /** "a, b and c". */
    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** A solver's label, or "the reference". */
    static String solver(String label) {
        return label.equals(Study.REFERENCE) ? "the reference" : label;
    }
}
