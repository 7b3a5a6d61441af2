package org.termwise.site.pages;

import java.util.ArrayList;
import java.util.List;
import org.termwise.report.StudyReport;
import org.termwise.site.document.Page;

/** The pages that show a report. One with nothing to show is left out. */
public final class StudyPages {
    private StudyPages() {}

    /** All but the Data page, which lists what these offer. */
    public static List<Page> of(StudyReport report) {
        List<Page> pages = new ArrayList<>();
        pages.add(new Page(Page.Tab.OVERVIEW, OverviewPage.of(report)));
        pages.add(new Page(Page.Tab.MODEL, ModelPage.of(report)));
        pages.addAll(SetPages.of(report, Page.Tab.ACCURACY, set -> new AccuracyPage(report.study(), set).blocks()));
        pages.addAll(SeriesPage.of(report));
        pages.add(new Page(Page.Tab.SWEEPS, new SweepsPage(report).blocks()));
        pages.add(new Page(Page.Tab.PAPER_CHECK, PaperCheckPage.of(report)));
        return pages.stream().filter(page -> !page.blocks().isEmpty()).toList();
    }
}
