package org.termwise.site.document;

import java.util.List;
import org.termwise.audit.Counts;
import org.termwise.chart.Drawing;
import org.termwise.expr.typeset.Formula;

/**
 * A part of a page. Pages are lists of blocks, and the templates format them. An anchor comes from {@link Anchors};
 * one that a page repeats gets a number.
 */
public sealed interface Block {
    /** A block that a link can point to. */
    sealed interface Anchored extends Block permits Section, Equations, Figure, Table {
        String anchor();
    }

    static Block paragraph(String sentence, Object... values) {
        return new Paragraph(Tone.PLAIN, Prose.of(sentence, values));
    }

    /** A heading with what stands under it. The outermost sections make the page's table of contents. */
    record Section(String anchor, Prose title, List<Block> blocks) implements Anchored {}

    record Paragraph(Tone tone, Prose text) implements Block {}

    enum Tone {
        PLAIN,
        /** The answer that a page opens with, in larger type. */
        LEAD,
        /** Small print. */
        ASIDE,
        /** Set off from the text. */
        NOTE,
        /** Set off, as something that limits what the reader may conclude. */
        WARNING,
        /** A command to type. */
        COMMAND
    }

    /** A user's Markdown; empty text shows nothing. */
    record Markdown(String source) implements Block {}

    record Bullets(List<Prose> items) implements Block {}

    /** Closed until the reader opens it. */
    record Fold(Prose summary, List<Block> blocks) implements Block {}

    /** Displayed equations, aligned on their relation and wrapped term by term. With an anchor they download as LaTeX. */
    record Equations(String anchor, List<Equation> lines) implements Anchored {
        public Equations(List<Equation> lines) {
            this("", lines);
        }
    }

    /** One line: {@code left relation right}, with an optional remark in the margin. */
    record Equation(Formula left, String relation, Formula right, Prose remark) {
        public Equation(Formula left, Formula right) {
            this(left, "=", right, Prose.EMPTY);
        }
    }

    /** A drawing, numbered and downloadable as SVG. */
    record Figure(String anchor, Prose caption, Drawing drawing) implements Anchored {}

    /** Figures that stand two abreast where there is room. */
    record Pair(List<Block> figures) implements Block {}

    /** The counts of verdicts as a bar with its key; {@code explained} of those that differ have a found cause. */
    record Tally(int matches, int close, int differs, int explained, int undecided) implements Block {
        public static Tally of(Counts counts) {
            return new Tally(
                    counts.matches(), counts.close(), counts.differs(), counts.explained(), counts.undecided());
        }
    }

    /** Links between pages that show the same thing for different sets. */
    record Switcher(String title, List<Choice> choices) implements Block {}

    record Choice(String label, String address, boolean current) {}
}
