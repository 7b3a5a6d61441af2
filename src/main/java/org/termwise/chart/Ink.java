package org.termwise.chart;

import java.awt.Color;

/** A paint that stands for CSS classes, so that JFreeChart draws and the style sheet colours. */
final class Ink extends Color {
    private static final long serialVersionUID = 1;

    private final String classes;

    Ink(String classes) {
        super(0);
        this.classes = classes;
    }

    String classes() {
        return classes;
    }
}
