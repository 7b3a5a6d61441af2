package org.termwise.site;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The templates, style sheets and script of a site: the built-in ones, with a collection's own in their place. */
public final class Theme {
    private static final List<String> NAMES = List.of(
            "layout.ftlh",
            "index.ftlh",
            "study.ftlh",
            "blocks.ftlh",
            "table.ftlh",
            "style.css",
            "blocks.css",
            "table.css",
            "chart.css",
            "flow.css",
            "custom.css",
            "site.js",
            "tables.js",
            "charts.js");

    private final Map<String, String> overrides;

    private Theme(Map<String, String> overrides) {
        this.overrides = Map.copyOf(overrides);
    }

    /** The text of each overridden file by its name. A template of a new name can be imported by the others. */
    public static Theme of(Map<String, String> overrides) {
        return new Theme(overrides);
    }

    /** The files that can be overridden. */
    public static List<String> names() {
        return NAMES;
    }

    Optional<String> find(String name) {
        return Optional.ofNullable(overrides.get(name))
                .or(() -> NAMES.contains(name) ? Optional.of(Resources.text("templates/" + name)) : Optional.empty());
    }

    String text(String name) {
        return find(name).orElseThrow();
    }
}
