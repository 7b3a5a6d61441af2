package org.termwise.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.termwise.Termwise;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Validate and solve studies, and print the verdicts. Writes nothing.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    StudyPaths studies = new StudyPaths();

    @Option(names = "--strict", description = "Exit with status 3 if a printed number differs.")
    boolean strict;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Termwise.Checked> results =
                Termwise.of(studies.paths).withListener(terminal).check();
        for (Termwise.Checked study : results) {
            study.warnings().forEach(terminal::complain);
            terminal.say(study.name());
            study.findings().forEach(finding -> terminal.say("  " + finding));
        }
        int agree = results.stream().mapToInt(Termwise.Checked::agree).sum();
        int differ = results.stream().mapToInt(Termwise.Checked::differ).sum();
        int undecided = results.stream().mapToInt(Termwise.Checked::undecided).sum();
        String verdicts = agree + differ + undecided == 0
                ? "No printed numbers to judge."
                : "Printed numbers: " + agree + " agreeing, " + differ + " differing, " + undecided + " undecided.";
        String next = differ == 0 ? "" : " `termwise build` shows each one.";
        terminal.say("Checked " + Terminal.studies(results.size()) + ". " + verdicts + next);
        return strict && differ > 0 ? Main.DIFFERS : Main.DONE;
    }
}
