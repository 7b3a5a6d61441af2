package org.termwise.site.document;

import java.util.List;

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
