package org.termwise.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.termwise.site.output.OutputException;

/** A folder that is deleted when it is closed, or when Ctrl+C ends the process. */
final class TemporaryFolder implements AutoCloseable {
    private static final int ATTEMPTS = 5;

    private final Path path;

    TemporaryFolder() {
        try {
            path = Files.createTempDirectory("termwise-");
        } catch (IOException e) {
            throw new CommandException(
                    "termwise: cannot make a temporary folder: " + OutputException.reason(e)
                            + "\n  Name a folder for the site with --out.",
                    e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    Path path() {
        return path;
    }

    /** A build may still be writing, so one pass may not be enough. */
    @Override
    public void close() {
        for (int i = 0; i < ATTEMPTS && Files.exists(path); i++) {
            try (Stream<Path> files = Files.walk(path)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            } catch (IOException | UncheckedIOException e) {
                // A file moved under the walk; the next pass sees where it went.
            }
        }
    }
}
