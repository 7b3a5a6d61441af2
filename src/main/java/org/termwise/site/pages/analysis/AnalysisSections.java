package org.termwise.site.pages.analysis;

import java.util.ArrayList;
import java.util.List;
import org.termwise.analysis.Analysis;
import org.termwise.site.document.Block;
import org.termwise.site.document.Prose;
import org.termwise.study.Study;

/** The analysis on the Model page. */
public final class AnalysisSections {
    private AnalysisSections() {}

    /** The flow diagram and the totals; nothing for a model that is not made of compartments. */
    public static List<Block> diagram(Study study, Analysis analysis) {
        return analysis.flows().value().stream()
                .map(flows -> section("flows", "Flows", FlowBlocks.of(study, flows, analysis.totals())))
                .toList();
    }

    public static List<Block> findings(Study study, Analysis analysis) {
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
