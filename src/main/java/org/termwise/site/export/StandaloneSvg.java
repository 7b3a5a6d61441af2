package org.termwise.site.export;

import java.util.List;
import java.util.stream.Collectors;
import org.termwise.chart.Drawing;
import org.termwise.chart.Label;
import org.termwise.chart.Svg;
import org.termwise.expr.typeset.Escapes;
import org.termwise.site.document.Block;
import org.termwise.site.document.ProseWriter;

/** A figure as a file of its own, with its legend beneath it and its style inside it. */
public final class StandaloneSvg {
    private static final int MARGIN = 8;
    private static final int LINE = 20;
    private static final int SAMPLE = 28;

    private final String style;

    /** Takes the drawings' style sheets. The file is for paper, so their dark colours are left out. */
    public StandaloneSvg(List<String> sheets) {
        style = Escapes.markup(sheets.stream()
                .map(sheet -> sheet.split("@media", 2)[0]
                        .replaceAll("(?s)/\\*.*?\\*/", "")
                        .replaceAll("\\s*([{};:,])\\s*", "$1")
                        .strip())
                .collect(Collectors.joining()));
    }

    String of(Block.Figure figure) {
        Drawing drawing = figure.drawing();
        StringBuilder legend = new StringBuilder();
        double x = MARGIN;
        int y = drawing.height() + (drawing.legend().isEmpty() ? 0 : LINE / 2);
        for (Drawing.Key key : drawing.legend()) {
            Label label = Label.of(key.label());
            double width = SAMPLE + 6 + label.width();
            if (x > MARGIN && x + width > drawing.width() - MARGIN) {
                x = MARGIN;
                y += LINE;
            }
            legend.append(Svg.path("curve " + key.pen().classes(), "M" + Svg.number(x) + "," + y + "h" + SAMPLE));
            legend.append(Svg.text(label, x + SAMPLE + 6, y + Label.SIZE / 3, ""));
            x += width + 16;
        }
        int height = y + (drawing.legend().isEmpty() ? 0 : LINE * 3 / 4);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"drawing\" width=\"" + drawing.width() + "\" height=\""
                + height
                + "\" viewBox=\"0 0 " + drawing.width() + " " + height + "\">\n"
                + "<title>" + Escapes.markup(ProseWriter.PLAIN.write(figure.caption())) + "</title>\n"
                + "<style>" + style + "</style>\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
                + drawing.elements() + legend + "\n</svg>\n";
    }
}
