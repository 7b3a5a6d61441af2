package org.termwise.site.document;

import java.util.List;
import java.util.Locale;

/**
 * One page of a study.
 *
 * @param tab the entry of the navigation that it belongs to
 * @param file its address within the study's folder
 */
public record Page(Tab tab, String file, List<Block> blocks) {

    public Page(Tab tab, List<Block> blocks) {
        this(tab, tab.file(), blocks);
    }

    /** The tab's title, with the set that the page shows if there is a choice. */
    public String title() {
        if (!blocks.isEmpty() && blocks.get(0) instanceof Block.Switcher switcher) {
            String chosen = switcher.choices().stream()
                    .filter(Block.Choice::current)
                    .findFirst()
                    .orElseThrow()
                    .label();
            return tab.title() + ", " + switcher.title().toLowerCase(Locale.ROOT) + " " + chosen;
        }
        return tab.title();
    }

    /** The navigation, in order. A page without blocks is left out. */
    public enum Tab {
        OVERVIEW("Overview", "index.html"),
        MODEL("Model", "model.html"),
        ACCURACY("Accuracy", "accuracy.html"),
        SERIES("Series", "series.html"),
        SWEEPS("Sweeps", "sweeps.html"),
        PAPER_CHECK("Paper check", "paper-check.html"),
        DATA("Data", "data.html");

        private final String title;
        private final String file;

        Tab(String title, String file) {
            this.title = title;
            this.file = file;
        }

        public String title() {
            return title;
        }

        public String file() {
            return file;
        }
    }
}
