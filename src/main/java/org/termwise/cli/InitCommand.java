package org.termwise.cli;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.termwise.site.Resources;
import org.termwise.site.output.OutputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Start a collection: a commented study and a GitHub Pages workflow. Overwrites nothing.")
final class InitCommand implements Runnable {
    private static final String JAR = "termwise.jar";
    private static final String STUDY = "studies/sir.yaml";

    /** The resource behind each file of a new collection. */
    private static final List<Map.Entry<String, String>> FILES = List.of(
            Map.entry(STUDY, "org/termwise/cli/init/sir.yaml"),
            Map.entry("studies/index.md", "org/termwise/cli/init/index.md"),
            Map.entry("study.schema.json", "org/termwise/study.schema.json"),
            Map.entry(".gitignore", "org/termwise/cli/init/gitignore"),
            Map.entry(".github/workflows/pages.yml", "org/termwise/cli/init/pages.yml"));

    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "The folder of the collection. Default: the current one")
    Path folder = Path.of("");

    InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Optional<Path> jar = ownJar();
        try {
            for (Map.Entry<String, String> file : FILES) {
                create(file.getKey(), new ByteArrayInputStream(Resources.bytes(file.getValue())));
            }
            adviseOnGitignore();
            if (jar.isPresent()) {
                create(JAR, Files.newInputStream(jar.get()));
            } else if (!Files.exists(folder.resolve(JAR))) {
                terminal.complain(folder.resolve(JAR) + ": warning: the workflow runs this file, so copy it there");
            }
        } catch (IOException e) {
            throw new CommandException(
                    folder.toAbsolutePath() + ": cannot start a collection here: " + OutputException.reason(e)
                            + "\n"
                            + "  Check the folder's permissions and the free space on its disk, or name another"
                            + " folder.",
                    e);
        }
        String where = folder.toString().isEmpty() ? "Run" : "In " + folder + ", run";
        terminal.say("The collection is ready. " + where + " `java -jar " + JAR + " serve` and edit " + Path.of(STUDY));
    }

    /** One that was kept may let the site into Git, or keep out the jar that the workflow runs. */
    private void adviseOnGitignore() throws IOException {
        Path file = folder.resolve(".gitignore");
        List<String> lines =
                Files.isRegularFile(file) ? Files.readAllLines(file, StandardCharsets.ISO_8859_1) : List.of();
        if (lines.stream().noneMatch(line -> line.contains("site-output"))) {
            terminal.complain(file + ": warning: add the line /site-output/ to keep the built site out of Git");
        }
        if (lines.contains("*.jar") && !lines.contains("!" + JAR)) {
            terminal.complain(file + ": warning: add the line !" + JAR + ", since the workflow needs that file in Git");
        }
    }

    private void create(String name, InputStream content) throws IOException {
        Path file = folder.resolve(name);
        try (content) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                terminal.say("  kept    " + file);
                return;
            }
            Files.createDirectories(file.toAbsolutePath().getParent());
            OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
            try (out) {
                content.transferTo(out);
            } catch (IOException e) {
                // The next run would keep half a file.
                Files.delete(file);
                throw e;
            }
            terminal.say("  created " + file);
        }
    }

    /** The jar goes into the collection: the workflow then needs no download, and publishes what the author saw. */
    private static Optional<Path> ownJar() {
        String classPath = System.getProperty("java.class.path", "");
        boolean alone = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
        return alone ? Optional.of(Path.of(classPath)) : Optional.empty();
    }
}
