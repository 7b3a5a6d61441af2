package org.termwise.site.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The last step of a build: moves the staged files into place and deletes those that the site no longer has. */
final class Commit {
    private static final int NAMES_SHOWN = 8;

    /** A file in the staging folder. */
    record Staged(Path file, String checksum) {}

    private final Path folder;
    private final FileTree tree;
    private final Ownership ownership;
    private final Map<String, Staged> staged;
    private final Set<String> wanted;
    private final Set<String> obsolete;
    private final Map<String, String> obsoleteByLowerCase = new HashMap<>();
    private final List<String> spared = new ArrayList<>();

    /** @param wanted every path of the new site */
    Commit(Path folder, Ownership ownership, Map<String, Staged> staged, Set<String> wanted) {
        this.folder = folder;
        this.tree = new FileTree(folder);
        this.ownership = ownership;
        this.staged = staged;
        this.wanted = wanted;
        obsolete = new TreeSet<>(ownership.paths());
        obsolete.removeAll(wanted);
        obsolete.forEach(path -> obsoleteByLowerCase.put(path.toLowerCase(Locale.ROOT), path));
    }

    boolean changesFiles() {
        return !staged.isEmpty() || !obsolete.isEmpty();
    }

    /** Refuses a site that would replace or delete one of the files it is built from. */
    void protectInputs(Collection<Path> inputs) throws IOException {
        Path root = folder.toRealPath();
        for (Path input : inputs) {
            Path real = Files.exists(input) ? input.toRealPath() : input;
            if (real.startsWith(root)) {
                String path = root.relativize(real).toString().replace('\\', '/');
                if (wanted.contains(path) || obsolete.contains(path)) {
                    throw new OutputException(input + ": the site would write over this file, which is its own input"
                            + "\n  Move it out of " + folder + ", or choose another folder with --out.");
                }
            }
        }
    }

    /** Refuses a site that needs the place of something that Termwise did not write. */
    void protectStrangers() throws IOException {
        Set<String> obstacles = new TreeSet<>();
        for (String path : staged.keySet()) {
            if (!isFree(path)) {
                obstacles.add(tree.obstacle(path));
            }
        }
        if (obstacles.isEmpty()) {
            return;
        }
        StringBuilder message = new StringBuilder();
        obstacles.stream()
                .limit(NAMES_SHOWN)
                .forEach(path -> message.append(folder.resolve(path))
                        .append(": Termwise did not write this, and will not overwrite it\n"));
        if (obstacles.size() > NAMES_SHOWN) {
            message.append("and ").append(obstacles.size() - NAMES_SHOWN).append(" more\n");
        }
        message.append("  Move or delete what is in the way, or choose another folder with --out.");
        if (ownership.paths().isEmpty() && obstacles.stream().anyMatch(path -> path.endsWith("/results.json"))) {
            message.append("\n"
                    + "  If this is a copy of an earlier site, it lacks the hidden folder .termwise, which lists"
                    + " Termwise's files.");
        }
        throw new OutputException(message.toString());
    }

    /** A file that already has the right text is taken over: that mends a site whose manifest was lost. */
    private boolean isFree(String path) throws IOException {
        return switch (tree.kind(path)) {
            case ABSENT -> true;
            case FOLDER, OTHER -> false;
            case FILE ->
                ownership.owns(path)
                        || formerSpelling(path).isPresent()
                        || ownership.holdsText(
                                path, Objects.requireNonNull(staged.get(path)).checksum());
        };
    }

    /** Where letter case does not count, as on Windows and macOS, the obsolete file that this path also names. */
    private Optional<String> formerSpelling(String path) throws IOException {
        String former = obsoleteByLowerCase.get(path.toLowerCase(Locale.ROOT));
        boolean same = former != null
                && tree.kind(path) == FileTree.Kind.FILE
                && tree.kind(former) == FileTree.Kind.FILE
                && Files.isSameFile(folder.resolve(former), folder.resolve(path));
        return same ? Optional.ofNullable(former) : Optional.empty();
    }

    /** Returns the obsolete files that were spared because someone has changed them. */
    List<String> apply() throws IOException {
        for (String path : staged.keySet()) {
            Optional<String> former = formerSpelling(path);
            if (former.isPresent()) {
                obsolete.remove(former.get());
                tree.delete(former.get());
                tree.prune(SitePaths.parent(former.get()));
            }
        }
        // A fresh view: under another spelling, a folder that was seen may be gone.
        moveIntoPlace(new FileTree(folder));
        deleteObsolete();
        return spared;
    }

    private void moveIntoPlace(FileTree target) throws IOException {
        for (int round = 0; round <= 2; round++) {
            for (Map.Entry<String, Staged> file : staged.entrySet()) {
                if (round(file.getKey()) == round) {
                    target.replace(file.getKey(), file.getValue().file());
                }
            }
        }
    }

    /** What pages link to goes first and the way in goes last, so a kill leaves as few dead links as can be. */
    private static int round(String path) {
        if (path.equals("index.html")) {
            return 2;
        }
        return path.endsWith(".html") ? 1 : 0;
    }

    private void deleteObsolete() throws IOException {
        TreeSet<String> folders = new TreeSet<>();
        for (String path : obsolete) {
            if (ownership.isUntouched(path)) {
                tree.delete(path);
            } else if (tree.kind(path) == FileTree.Kind.FILE) {
                spared.add(path);
            }
            folders.add(SitePaths.parent(path));
        }
        for (String emptied : folders.descendingSet()) {
            tree.prune(emptied);
        }
    }
}
