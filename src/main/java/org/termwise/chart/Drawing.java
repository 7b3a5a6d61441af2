package org.termwise.chart;

import java.util.List;
import org.termwise.expr.typeset.Formula;

/**
 * A picture as SVG elements. They carry classes, not colours: {@code templates/chart.css} styles them, in the page
 * and in the standalone file.
 *
 * @param elements the content of the {@code svg} element
 * @param legend what each pen stands for; the page sets it as text, so that it wraps on a phone
 * @param readout the values that a reader gets by pointing, as JSON; empty if there are none
 */
public record Drawing(int width, int height, String elements, List<Key> legend, String readout) {

    public Drawing(int width, int height, String elements) {
        this(width, height, elements, List.of(), "");
    }

    /** One entry of a legend. */
    public record Key(Formula label, Pen pen) {}
}
