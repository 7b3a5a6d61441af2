package org.termwise.site.pages.series;

import java.util.ArrayList;
import java.util.List;
import org.termwise.report.SolverReport;
import org.termwise.report.StudyReport;
import org.termwise.site.document.Block;
import org.termwise.site.document.Page;
import org.termwise.site.document.Prose;
import org.termwise.site.pages.common.SetPages;

/** Each series solver's result, derivation and convergence, on one page for each parameter set. */
public final class SeriesPage {
    private SeriesPage() {}

    /** No page for a study without a series solver. */
    public static List<Page> of(StudyReport report) {
        if (SeriesSections.seriesSolvers(report.base()).isEmpty()) {
            return List.of();
        }
        SeriesSections sections = new SeriesSections(report.study());
        return SetPages.of(report, Page.Tab.SERIES, set -> {
            List<Block> page = new ArrayList<>(sections.opening(set));
            for (SolverReport solver : SeriesSections.seriesSolvers(set)) {
                List<Block> blocks = sections.of(set, solver, ConvergenceSection.of(report, set, solver));
                page.add(new Block.Section(SeriesSections.anchor(solver.label()), Prose.text(solver.label()), blocks));
            }
            return page;
        });
    }
}
