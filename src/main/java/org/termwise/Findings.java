package org.termwise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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
        Audit audit = report.audit();
        List<String> lines = new ArrayList<>(audit.finding());
        audit.items().forEach(item -> lines.add(item.name() + ": " + item.summary()));
        audit.recoveries().forEach(fit -> lines.add(fit.job().name() + ": " + fit.summary()));
        report.study().solvers().forEach(solver -> lines.add(solver.label() + ": " + reach(solver.label(), report)));
        if (lines.isEmpty()) {
            lines.add("No mistakes found. It names no solver and no printed number to check.");
        }
        Counts counts = audit.counts();
        return new Termwise.Checked(
                file.study().name(),
                List.copyOf(lines),
                counts.agree(),
                counts.differs(),
                counts.undecided(),
                file.warnings(report.warnings()));
    }

    /** How far a solver is valid. The sets are named only if they disagree. */
    private static String reach(String label, StudyCheck report) {
        Map<String, List<String>> sets = new LinkedHashMap<>();
        for (SetReport set : report.sets()) {
            set.solvers().stream()
                    .filter(solver -> solver.label().equals(label))
                    .forEach(solver -> sets.computeIfAbsent(reach(solver, report.study()), unused -> new ArrayList<>())
                            .add(set.name()));
        }
        return sets.entrySet().stream()
                .map(group ->
                        group.getKey() + (sets.size() == 1 ? "" : " (" + String.join(", ", group.getValue()) + ")"))
                .collect(Collectors.joining("; "));
    }

    private static String reach(SolverReport solver, Study study) {
        Optional<String> failure = solver.solution().failure();
        if (failure.isPresent() && !solver.hasValues()) {
            return "could not run. " + failure.get();
        }
        return validity(solver, study)
                + failure.map(why -> ", and stopped early. " + why).orElse("");
    }

    private static String validity(SolverReport solver, Study study) {
        double until = solver.validUntil().orElse(study.start());
        if (until == study.start()) {
            return "not valid past the start";
        }
        return until == study.end() ? "valid throughout" : "valid until t = " + Decimals.text(until);
    }
}
