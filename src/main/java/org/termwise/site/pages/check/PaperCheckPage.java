package org.termwise.site.pages.check;

import java.util.ArrayList;
import java.util.List;
import org.termwise.audit.Audit;
import org.termwise.audit.Cause;
import org.termwise.report.StudyReport;
import org.termwise.site.document.Block;

/** The Paper check: the finding, then each printed item with its verdicts, then the fits. */
public final class PaperCheckPage {
    private PaperCheckPage() {}

    /** No blocks for a study that names nothing printed. */
    public static List<Block> of(StudyReport report) {
        Audit audit = report.audit();
        if (audit.items().isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(FindingSection.of(audit));
        List<Cause> causes = List.copyOf(Cause.leading(audit.cells()).keySet());
        audit.items().forEach(item -> blocks.add(ItemSection.of(report.study(), item, causes)));
        audit.recoveries().forEach(recovery -> blocks.add(RecoverySection.of(report.study(), recovery)));
        return blocks;
    }
}
