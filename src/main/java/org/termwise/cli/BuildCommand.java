package org.termwise.cli;

import java.nio.file.Path;
import java.util.List;
import org.termwise.Termwise;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "build", description = "Build a site from studies.")
final class BuildCommand implements Runnable {
    private static final int NAMES_SHOWN = 8;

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
        String made = built.built() == 0
                ? Terminal.studies(kept) + " up to date"
                : "Built " + Terminal.studies(built.built()) + (kept == 0 ? "" : ", " + kept + " up to date");
        return built.removed().isEmpty() ? made : made + ". Removed the pages of " + names(built.removed());
    }

    private static String names(List<String> studies) {
        String list = studies.size() > NAMES_SHOWN ? Terminal.studies(studies.size()) : String.join(", ", studies);
        return list + " (not in this build)";
    }
}
