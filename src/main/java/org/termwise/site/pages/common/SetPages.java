package org.termwise.site.pages.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.termwise.report.SetReport;
import org.termwise.report.StudyReport;
import org.termwise.site.document.Anchors;
import org.termwise.site.document.Block;
import org.termwise.site.document.Page;
import org.termwise.site.document.UniqueNames;
import org.termwise.study.Study;

/** One page for each parameter set under the same tab, so that none grows long. */
public final class SetPages {
    private SetPages() {}

    /** The first set has the tab's own address. With several sets, each page opens with links to the others. */
    public static List<Page> of(StudyReport report, Page.Tab tab, Function<SetReport, List<Block>> content) {
        List<Page> pages = new ArrayList<>();
        for (SetReport set : report.sets()) {
            List<Block> blocks = new ArrayList<>();
            if (report.sets().size() > 1) {
                List<Block.Choice> choices = report.sets().stream()
                        .map(other -> new Block.Choice(
                                other.name(),
                                file(report.study(), tab, other.name()),
                                other.name().equals(set.name())))
                        .toList();
                blocks.add(new Block.Switcher("Parameter set", choices));
            }
            blocks.addAll(content.apply(set));
            pages.add(new Page(tab, file(report.study(), tab, set.name()), blocks));
        }
        return pages;
    }

    /** {@code accuracy.html} for the base set, and {@code accuracy-Lockdown.html} for another. */
    public static String file(Study study, Page.Tab tab, String set) {
        if (set.equals(Study.BASE)) {
            return tab.file();
        }
        UniqueNames names = new UniqueNames();
        String slug = "";
        for (String name : study.sets().keySet()) {
            slug = names.claim(Anchors.of(name));
            if (name.equals(set)) {
                break;
            }
        }
        return tab.file().replace(".html", "-" + slug + ".html");
    }
}
