package org.termwise.report;

import java.util.List;
import java.util.stream.Stream;
import org.termwise.analysis.Analysis;
import org.termwise.audit.Audit;
import org.termwise.study.Runs;
import org.termwise.study.Study;

/** Everything that a study gives. {@code results.json} and the pages both show this and nothing else. */
public record StudyReport(Runs runs, StudyCheck check, List<SweepReport> sweeps, Analysis analysis) {
    public static StudyReport of(Study study) {
        Runs runs = new Runs(study);
        record Exploration(List<SweepReport> sweeps, Analysis analysis) {}
        return Parallel.both(
                () -> StudyCheck.of(runs),
                () -> new Exploration(
                        Parallel.map(study.sweeps(), sweep -> new Sweeper(runs, sweep).run()), Analysis.of(study)),
                (check, more) -> new StudyReport(runs, check, more.sweeps(), more.analysis()));
    }

    /** The solvers and the verdicts, without the sweeps and the analysis. */
    public static StudyCheck check(Study study) {
        return StudyCheck.of(new Runs(study));
    }

    public Study study() {
        return runs.study();
    }

    /** In the study's order, {@code base} first. */
    public List<SetReport> sets() {
        return check.sets();
    }

    public SetReport base() {
        return sets().get(0);
    }

    public Audit audit() {
        return check.audit();
    }

    /** Sentences on what limits the trust in a reference, for the sets and the sweeps. */
    public List<String> warnings() {
        Stream<String> ofSweeps = sweeps.stream()
                .flatMap(sweep -> sweep.warnings().stream()
                        .map(warning -> "Sweep " + sweep.sweep().name() + ". " + warning));
        return Stream.concat(check.warnings().stream(), ofSweeps).toList();
    }
}
