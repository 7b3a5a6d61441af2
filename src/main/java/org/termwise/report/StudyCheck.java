package org.termwise.report;

import java.util.List;
import org.termwise.audit.Audit;
import org.termwise.study.Runs;
import org.termwise.study.Study;

/** A study solved and its printed numbers judged: all that {@code termwise check} needs. */
public record StudyCheck(Study study, List<SetReport> sets, Audit audit) {
    static StudyCheck of(Runs runs) {
        List<SetReport> sets = runs.study().sets().keySet().stream()
                .map(name -> SetReport.of(runs, name))
                .toList();
        return new StudyCheck(runs.study(), sets, Audit.of(runs));
    }

    /** Sentences on what limits the trust in a reference. */
    public List<String> warnings() {
        return sets.stream()
                .flatMap(set -> set.reference().warnings().stream().map(warning -> inSet(set) + warning))
                .toList();
    }

    private String inSet(SetReport set) {
        return sets.size() == 1 ? "" : "Set " + set.name() + ": ";
    }
}
