package org.termwise.site.pages;

import java.util.List;
import org.termwise.analysis.Analysis;
import org.termwise.site.document.Block;
import org.termwise.study.Study;

/** The analysis on the Model page. */
final class AnalysisSections {
    private AnalysisSections() {}

    static List<Block> diagram(Study study, Analysis analysis) {
        return List.of();
    }

    static List<Block> findings(Study study, Analysis analysis) {
        return List.of();
    }
}
