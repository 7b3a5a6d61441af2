package org.termwise.site.pages;

import java.util.List;
import java.util.function.Supplier;
import org.termwise.report.Parallel;
import org.termwise.report.StudyReport;
import org.termwise.site.document.Page;
import org.termwise.site.pages.check.PaperCheckPage;
import org.termwise.site.pages.common.SetPages;
import org.termwise.site.pages.series.SeriesPage;

/** The pages that show a report. One with nothing to show is left out. */
public final class StudyPages {
    private StudyPages() {}

    /** All but the Data page, which lists what these offer. */
    public static List<Page> of(StudyReport report) {
        List<Supplier<List<Page>>> tabs = List.of(
                () -> List.of(new Page(Page.Tab.OVERVIEW, OverviewPage.of(report))),
                () -> List.of(new Page(Page.Tab.MODEL, ModelPage.of(report))),
                () -> SetPages.of(report, Page.Tab.ACCURACY, set -> new AccuracyPage(report.study(), set).blocks()),
                () -> SeriesPage.of(report),
                () -> List.of(new Page(Page.Tab.SWEEPS, new SweepsPage(report).blocks())),
                () -> List.of(new Page(Page.Tab.PAPER_CHECK, PaperCheckPage.of(report))));
        return Parallel.map(tabs, Supplier::get).stream()
                .flatMap(List::stream)
                .filter(page -> !page.blocks().isEmpty())
                .toList();
    }
}
