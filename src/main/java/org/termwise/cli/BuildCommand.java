package org.termwise.cli;

import java.nio.file.Path;
import org.termwise.Termwise;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "build", description = "Build a site from studies.")
final class BuildCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    SiteOptions site = new SiteOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder of the site. Default: site-output")
    Path out = Path.of("site-output");

    @Option(names = "--force", description = "Solve every study, even if its pages are up to date.")
    boolean force;

    BuildCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Termwise termwise = site.termwise(terminal);
        Termwise.Built built = (force ? termwise.withoutCache() : termwise).build(out);
        built.warnings().forEach(terminal::complain);
        terminal.say(summary(built) + ". Open " + out.resolve("index.html"));
    }

    static String summary(Termwise.Built built) {
        int kept = built.studies() - built.built();
        if (built.built() == 0) {
            return Terminal.studies(kept) + " up to date";
        }
        return "Built " + Terminal.studies(built.built()) + (kept == 0 ? "" : ", " + kept + " up to date");
    }
}
