package org.termwise.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Notices a save by looking at the files many times a second. Unlike the system's notifications, that is prompt on
 * macOS, works on network drives, and sees an editor replace a file by another.
 */
final class Watcher {
    private static final long PAUSE_MILLIS = 25;
    private static final long SETTLE_MILLIS = 10;
    private static final int WIDE_DEPTH = 4;
    private static final int WIDE_FILES = 1000;

    private final List<Path> paths;
    private final Optional<Path> templates;
    private List<Path> inputs = List.of();
    private boolean wide;
    private Map<Path, String> seen;

    Watcher(List<Path> paths, Optional<Path> templates) {
        this.paths = paths;
        this.templates = templates;
        seen = look();
    }

    /** Also watches the files that a build read. A new one counts as a change: it may have been saved since. */
    void follow(List<Path> inputs) {
        this.inputs = inputs;
        wide = false;
    }

    /** A failed build does not tell which table files it wanted, so watch everything near the studies. */
    void widen() {
        wide = true;
    }

    /** Returns once something has changed and has stopped changing; false if the thread is interrupted. */
    boolean awaitChange() {
        try {
            Map<Path, String> now = look();
            while (now.equals(seen)) {
                Thread.sleep(wide ? 4 * PAUSE_MILLIS : PAUSE_MILLIS);
                now = look();
            }
            // Many editors empty a file and then fill it. A log file nearby may never come to rest.
            for (int i = 0; i < 10 && !now.equals(seen); i++) {
                seen = now;
                Thread.sleep(SETTLE_MILLIS);
                now = look();
            }
            seen = now;
            return true;
        } catch (InterruptedException e) {
            return false;
        }
    }

    private Map<Path, String> look() {
        Map<Path, String> stamps = new HashMap<>();
        for (Path path : paths) {
            stamp(path, stamps);
            if (wide) {
                stampBelow(Files.isDirectory(path) ? path : path.resolveSibling(""), WIDE_DEPTH, stamps);
            }
            stampBelow(path, 1, stamps);
        }
        templates.ifPresent(folder -> stampBelow(folder, WIDE_DEPTH, stamps));
        inputs.forEach(input -> stamp(input, stamps));
        return stamps;
    }

    private static void stampBelow(Path folder, int depth, Map<Path, String> stamps) {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.toList()) {
                if (!entry.getFileName().toString().startsWith(".")) {
                    stamp(entry, stamps);
                    if (depth > 1 && stamps.size() < WIDE_FILES && Files.isDirectory(entry)) {
                        stampBelow(entry, depth - 1, stamps);
                    }
                }
            }
        } catch (IOException | UncheckedIOException e) {
            stamps.put(folder.resolve("*"), "no folder");
        }
    }

    private static void stamp(Path path, Map<Path, String> stamps) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            long time = file.lastModifiedTime().to(TimeUnit.NANOSECONDS);
            stamps.put(path, file.isDirectory() ? "folder" : time + " " + file.size() + " " + file.fileKey());
        } catch (IOException e) {
            stamps.put(path, "missing");
        }
    }
}
