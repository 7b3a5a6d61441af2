package org.termwise.site.pages;

import java.util.ArrayList;
import java.util.List;
import org.termwise.analysis.Analysis;
import org.termwise.site.document.Block;
import org.termwise.site.document.Prose;
import org.termwise.site.pages.analysis.EquilibriumBlocks;
import org.termwise.site.pages.analysis.FlowBlocks;
import org.termwise.site.pages.analysis.ReproductionBlocks;
import org.termwise.site.pages.analysis.WellPosednessBlocks;
import org.termwise.study.Study;

/** The analysis on the Model page. */
final class AnalysisSections {
    private AnalysisSections() {}

    /** The flow diagram and the totals; nothing for a model that is not made of compartments. */
    static List<Block> diagram(Study study, Analysis analysis) {
        return analysis.flows().value().stream()
                .map(flows -> section("flows", "Flows", FlowBlocks.of(study, flows, analysis.totals())))
                .toList();
    }

    static List<Block> findings(Study study, Analysis analysis) {
        List<Block> sections = new ArrayList<>();
        sections.add(section("well-posedness", "Well-posedness", WellPosednessBlocks.of(study, analysis)));
        if (!study.infected().isEmpty()) {
            sections.add(section("reproduction-number", "Reproduction number", ReproductionBlocks.of(study, analysis)));
        }
        sections.add(section("equilibria", "Equilibria", EquilibriumBlocks.of(study, analysis)));
        return sections;
    }

    private static Block section(String anchor, String title, List<Block> blocks) {
        return new Block.Section(anchor, Prose.text(title), blocks);
    }
}
