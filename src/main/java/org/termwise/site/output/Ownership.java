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
    private final SortedMap<String, Part> parts;
    private final Set<String> paths = new HashSet<>();

    Ownership(Manifest manifest, FileTree tree) {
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
        return !checksum.isEmpty() && checksum.equals(tree.checksum(path));
    }

    boolean isIntact(Part part) {
        return part.files().entrySet().stream().allMatch(file -> holds(file.getKey(), file.getValue()));
    }

    /** Whether the file is still as Termwise wrote it. */
    boolean isUntouched(String path) {
        return parts.values().stream().anyMatch(part -> holds(path, part.files().getOrDefault(path, "")));
    }
}
