package org.termwise.report.derivation;

import java.util.List;

/**
 * A part of a derivation.
 *
 * @param omissions a sentence for whatever was left out
 */
public record Working(List<Display> displays, List<String> omissions) {
    static final Working NONE = new Working(List.of(), List.of());

    public Working {
        displays =
                displays.stream().filter(display -> !display.lines().isEmpty()).toList();
        omissions = List.copyOf(omissions);
    }

    public boolean isEmpty() {
        return displays.isEmpty() && omissions.isEmpty();
    }
}
