package org.termwise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.termwise.audit.Audit;
import org.termwise.audit.Counts;
import org.termwise.expr.Decimals;
import org.termwise.report.SetReport;
import org.termwise.report.SolverReport;
import org.termwise.report.StudyCheck;
import org.termwise.study.Study;

/** A study's results in a few plain sentences. */
final class Findings {
    private Findings() {}

    static Termwise.Checked of(StudyFile file, StudyCheck report) {
        List<String> lines = new ArrayList<>();
        for (SetReport set : report.sets()) {
            String where = report.sets().size() > 1 ? " (" + set.name() + ")" : "";
            set.solvers().forEach(solver -> lines.add(solver.solver().label() + where + ": " + reach(solver, file.study())));
        }
        Audit audit = report.audit();
        audit.items().forEach(item -> lines.add(item.name() + ": " + item.summary()));
        audit.recoveries().forEach(fit -> lines.add(fit.job().name() + ": " + fit.summary()));
        lines.addAll(audit.finding());
        Counts counts = audit.counts();
        return new Termwise.Checked(
                file.study().name(),
                List.copyOf(lines),
                counts.agree(),
                counts.differs(),
                counts.undecided(),
                file.warnings(report.warnings()));
    }

    private static String reach(SolverReport solver, Study study) {
        Optional<String> failure = solver.solution().failure();
        if (failure.isPresent()) {
            return "failed. " + failure.get();
        }
        String within = "within " + Decimals.text(study.accuracy()) + " of the reference";
        OptionalDouble until = solver.validUntil();
        if (until.isEmpty()) {
            return "not " + within + " even at the first time";
        }
        return within + (until.getAsDouble() == study.end() ? " throughout" : " up to t = " + Decimals.text(until.getAsDouble()));
    }
}
