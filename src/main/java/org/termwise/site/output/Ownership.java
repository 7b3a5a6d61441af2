package org.termwise.site.output;

import java.util.HashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Which files of the output folder Termwise may replace or delete. */
final class Ownership {
    /** Holds the files that a killed build had already put in place. */
    private static final String INTERRUPTED = "interrupted";

    private final FileTree tree;
    private final KnownChecksums known;
    private final SortedMap<String, Part> parts;
    private final Set<String> paths = new HashSet<>();

    Ownership(Manifest manifest, FileTree tree, KnownChecksums known) {
        this.known = known;
        this.tree = tree;
        this.parts = new TreeMap<>(manifest.parts());
        manifest.pending().forEach((path, checksum) -> {
            if (holds(path, checksum)) {
                parts.computeIfAbsent(INTERRUPTED, unused -> new Part("", new TreeMap<>(), new TreeMap<>()))
                        .files()
                        .put(path, checksum);
            }
        });
        parts.values().forEach(part -> paths.addAll(part.files().keySet()));
    }

    SortedMap<String, Part> parts() {
        return parts;
    }

    Set<String> paths() {
        return paths;
    }

    boolean owns(String path) {
        return paths.contains(path);
    }

    /** Whether a plain file with this checksum is at the path. */
    boolean holds(String path, String checksum) {
        return !checksum.isEmpty() && checksum.equals(tree.checksum(path, known));
    }

    /** As {@link #holds}, but Git may have converted the line ends, as it does on Windows. */
    boolean holdsText(String path, String checksum) {
        return !checksum.isEmpty()
                && (holds(path, checksum) || tree.checksumsByLineEnd(path).contains(checksum));
    }

    boolean isIntact(Part part) {
        return part.files().entrySet().stream().allMatch(file -> holds(file.getKey(), file.getValue()));
    }

    /** Whether the file still says what Termwise wrote. */
    boolean isUntouched(String path) {
        return parts.values().stream()
                .anyMatch(part -> holdsText(path, part.files().getOrDefault(path, "")));
    }
}
