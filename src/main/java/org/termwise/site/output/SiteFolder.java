package org.termwise.site.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One build's hold on the output folder. Each part of the site is either kept or staged, from any thread, and the site
 * changes only in {@link #commit}. Wherever the process is killed, every file is whole and the manifest knows it.
 */
public final class SiteFolder implements AutoCloseable {
    private static final String STATE = ".termwise";
    private static final String MANIFEST = STATE + "/manifest.json";

    /**
     * What a commit did.
     *
     * @param changed whether any file of the site was written or deleted
     * @param dropped the names of the parts that the site no longer has
     * @param spared files that the site no longer has, but that were left because someone has changed them
     */
    public record Outcome(boolean changed, List<String> dropped, List<Path> spared) {}

    private final Path folder;
    private final FolderLock lock;
    private final Manifest previous;
    private final Ownership ownership;
    private final Staging staging;
    private final Map<String, Part> parts = new ConcurrentHashMap<>();
    private final Map<String, Commit.Staged> staged = new ConcurrentHashMap<>();

    private SiteFolder(Path folder, KnownChecksums checksums, FolderLock lock) throws IOException {
        this.folder = folder;
        this.lock = lock;
        previous = Manifest.read(folder.resolve(MANIFEST));
        FileTree tree = new FileTree(folder);
        // A killed build may have made a folder and not yet moved a file into it.
        for (String path : previous.pending().keySet()) {
            tree.prune(SitePaths.parent(path));
        }
        ownership = new Ownership(previous, tree, checksums);
        staging = new Staging(folder.resolve(STATE).resolve("staging"));
    }

    /** Creates the folder if need be. If another build is in it, calls {@code waiting} and waits. */
    public static SiteFolder open(Path folder, KnownChecksums checksums, Runnable waiting) {
        try {
            Permissions.createFolders(folder.toAbsolutePath());
            if (new FileTree(folder).kind(STATE) == FileTree.Kind.OTHER) {
                throw new OutputException(
                        folder.resolve(STATE) + ": Termwise keeps its records here, but this is a link"
                                + "\n  Delete it, or choose another folder with --out.");
            }
            FolderLock lock = FolderLock.acquire(folder.toRealPath().resolve(STATE), waiting);
            try {
                return new SiteFolder(folder, checksums, lock);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw new OutputException(folder, e);
        }
    }

    /** Keeps a part of the last build, if it was made under this key and each of its files is intact. */
    public Optional<Part> keep(String name, String key) {
        Part part = ownership.parts().get(name);
        if (part == null || !part.isMadeFrom(key) || !ownership.isIntact(part)) {
            return Optional.empty();
        }
        parts.put(name, part);
        return Optional.of(part);
    }

    /** Adds a part to the site. Files that are already in place are not written again. */
    public Part stage(String name, String key, Map<String, List<String>> notes, Map<String, byte[]> files) {
        SortedMap<String, String> checksums = new TreeMap<>();
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                checksums.put(file.getKey(), stage(file.getKey(), file.getValue()));
            }
        } catch (IOException e) {
            throw new OutputException(folder, e);
        }
        Part part = Part.madeFrom(key, new TreeMap<>(notes), checksums);
        parts.put(name, part);
        return part;
    }

    private String stage(String path, byte[] bytes) throws IOException {
        if (!SitePaths.isValid(path)) {
            throw new OutputException(path + ": a file of the site cannot have this name"
                    + "\n  Rename the file that it comes from: no part may start with a dot or hold \\ or :.");
        }
        String checksum = Checksum.of(bytes);
        if (!ownership.owns(path) || !ownership.holds(path, checksum)) {
            staged.put(path, new Commit.Staged(staging.write(bytes), checksum));
        }
        return checksum;
    }

    /**
     * Makes the parts kept and staged the whole site.
     *
     * @param inputs the files that the site is built from, which must come to no harm
     */
    public Outcome commit(Collection<Path> inputs) {
        Set<String> wanted = new HashSet<>();
        parts.values().forEach(part -> wanted.addAll(part.files().keySet()));
        Commit commit = new Commit(folder, ownership, new TreeMap<>(staged), wanted);
        try {
            commit.protectInputs(inputs);
            commit.protectStrangers();
            Manifest finished = new Manifest(new TreeMap<>(parts), new TreeMap<>());
            if (!commit.changesFiles() && finished.equals(previous)) {
                return new Outcome(false, List.of(), List.of());
            }
            // Both manifests are written out first, so a full disk stops the build before the site changes.
            Path last = staging.write(finished.toBytes());
            install(staging.write(intent().toBytes()));
            List<String> spared = commit.apply();
            install(last);
            List<String> dropped = previous.parts().keySet().stream()
                    .filter(name -> !parts.containsKey(name))
                    .toList();
            return new Outcome(
                    commit.changesFiles(),
                    dropped,
                    spared.stream().map(folder::resolve).toList());
        } catch (IOException e) {
            throw new OutputException(folder, e);
        }
    }

    private Manifest intent() {
        SortedMap<String, String> pending = new TreeMap<>();
        staged.forEach((path, file) -> pending.put(path, file.checksum()));
        return new Manifest(ownership.parts(), pending);
    }

    private void install(Path manifest) throws IOException {
        Files.move(manifest, folder.resolve(MANIFEST), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Drops whatever was not committed. A folder that has never held a site is left as it was found. */
    @Override
    public void close() {
        try (lock) {
            staging.close();
            if (!Files.exists(folder.resolve(MANIFEST), LinkOption.NOFOLLOW_LINKS)) {
                lock.removeTraces();
            }
        } catch (IOException e) {
            throw new OutputException(folder, e);
        }
    }
}
