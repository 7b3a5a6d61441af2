package org.termwise.cli;

import java.nio.file.Path;
import org.termwise.site.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code termwise} command. */
@Command(
        name = "termwise",
        synopsisSubcommandLabel = "COMMAND",
        description = "Solves the models in YAML studies, checks what their papers print, and publishes a site.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "1:bad study or failed write", "2:bad usage", "3:--strict found a difference"})
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_USAGE = 2;
    static final int DIFFERS = 3;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(Terminal.ofThisProcess(), args));
    }

    static int run(Terminal terminal, String... args) {
        CommandLine command = new CommandLine(new Main())
                .addSubcommand(new BuildCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new ServeCommand(terminal))
                .addSubcommand(new InitCommand(terminal))
                .registerConverter(Path.class, Main::path)
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setParameterExceptionHandler((mistake, unused) -> badUsage(mistake, terminal))
                .setExecutionExceptionHandler((failure, unused, parsed) -> {
                    terminal.complain(Failures.describe(failure));
                    return FAILED;
                });
        command.getCommandSpec().version("Termwise " + Version.NUMBER);
        return command.execute(args);
    }

    /** An empty path is a script's unset variable, and would scatter a site over the current folder. */
    private static Path path(String text) {
        if (text.isEmpty()) {
            throw new TypeConversionException("the path is empty. Write . for the current folder");
        }
        return Path.of(text);
    }

    private static int badUsage(ParameterException mistake, Terminal terminal) {
        CommandLine command = mistake.getCommandLine();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(terminal.err());
        } else if (String.valueOf(mistake.getMessage()).contains("\uFFFD")) {
            terminal.complain("termwise: an argument has letters that the system's locale cannot spell"
                    + "\n  Rename the file, or run with LC_ALL=C.UTF-8.");
        } else if (command.getParent() == null
                && mistake instanceof UnmatchedArgumentException stray
                && !stray.isUnknownOption()) {
            terminal.complain(
                    "termwise: there is no command '" + stray.getUnmatched().get(0) + "'\n  The commands are "
                            + String.join(", ", command.getSubcommands().keySet()) + ". See `termwise --help`.");
        } else {
            terminal.complain("termwise: " + mistake.getMessage());
            UnmatchedArgumentException.printSuggestions(mistake, terminal.err());
            terminal.complain("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
        }
        return BAD_USAGE;
    }
}
