package org.termwise.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.termwise.Termwise;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Show the site on this computer, and rebuild and reload it on every save.")
final class ServeCommand implements Runnable {
    private static final int LAST_PORT = 65535;

    private final Terminal terminal;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    SiteOptions site = new SiteOptions();

    @Option(
            names = "--port",
            paramLabel = "N",
            description =
                    "The port; 0 takes any free one. Default: the first free one from " + PreviewServer.USUAL_PORT)
    @Nullable
    Integer port;

    @Option(names = "--out", paramLabel = "DIR", description = "Keep the site in this folder. Default: a temporary one")
    @Nullable
    Path out;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs until the process is stopped or the thread is interrupted. */
    @Override
    public void run() {
        if (port != null && (port < 0 || port > LAST_PORT)) {
            throw new ParameterException(spec.commandLine(), "--port must be between 0 and " + LAST_PORT);
        }
        if (out != null) {
            serve(out);
        } else {
            try (TemporaryFolder folder = new TemporaryFolder()) {
                serve(folder.path());
            }
        }
    }

    private void serve(Path folder) {
        // One instance for all saves, since it remembers what has not changed.
        Termwise termwise = site.termwise(terminal);
        if (!site.studies.paths.stream().allMatch(Files::exists)) {
            // No save will mend a mistyped path, so let the build refuse it now.
            termwise.build(folder);
        }
        Preview preview = new Preview();
        try (PreviewServer server = new PreviewServer(port, folder, preview)) {
            Watcher watcher = new Watcher(site.studies.paths, Optional.ofNullable(site.templates));
            rebuild(termwise, folder, preview, watcher, true);
            server.start();
            terminal.say("Serving at " + server.address() + " until Ctrl+C. A saved study reloads its pages.");
            while (watcher.awaitChange()) {
                rebuild(termwise, folder, preview, watcher, false);
            }
        }
    }

    private void rebuild(Termwise termwise, Path folder, Preview preview, Watcher watcher, boolean first) {
        try {
            Termwise.Built built = termwise.build(folder);
            watcher.follow(built.inputs());
            if (preview.show("", first || built.changed())) {
                built.warnings().forEach(terminal::complain);
                terminal.say(BuildCommand.summary(built) + ".");
            }
        } catch (RuntimeException | StackOverflowError e) {
            watcher.widen();
            String errors = Failures.describe(e);
            if (preview.show(errors, false)) {
                terminal.complain(errors);
            }
        }
    }
}
