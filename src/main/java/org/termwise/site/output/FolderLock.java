package org.termwise.site.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Lets one build at a time into a folder. The system releases the lock when a process dies, so it is never stale. */
final class FolderLock implements Closeable {
    /** The system's lock belongs to a whole process, so the threads of one process queue here first. */
    private static final Map<Path, Semaphore> TURNS = new ConcurrentHashMap<>();

    private final Path file;
    private final Semaphore turn;
    private final FileChannel channel;

    private FolderLock(Path file, Semaphore turn, FileChannel channel) {
        this.file = file;
        this.turn = turn;
        this.channel = channel;
    }

    /**
     * @param folder a real path, created if it is missing
     * @param waiting called if another build holds the lock
     */
    static FolderLock acquire(Path folder, Runnable waiting) throws IOException {
        Semaphore turn = TURNS.computeIfAbsent(folder, unused -> new Semaphore(1));
        if (!turn.tryAcquire()) {
            waiting.run();
            turn.acquireUninterruptibly();
        }
        Path file = folder.resolve("lock");
        FileChannel channel = null;
        try {
            while (channel == null) {
                Permissions.createFolders(folder);
                channel = lock(file, waiting);
            }
            return new FolderLock(file, turn, channel);
        } finally {
            if (channel == null) {
                turn.release();
            }
        }
    }

    /** Null if the last holder deleted the file, for a lock on a deleted file keeps nobody out. */
    private static @Nullable FileChannel lock(Path file, Runnable waiting) throws IOException {
        FileChannel channel;
        try {
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        } catch (NoSuchFileException e) {
            if (Files.isDirectory(file.resolveSibling(""))) {
                throw e;
            }
            return null;
        }
        boolean held = false;
        try {
            if (channel.tryLock() == null) {
                waiting.run();
                channel.lock();
            }
            held = file.toFile().length() == channel.size() && Files.exists(file);
        } finally {
            if (!held) {
                channel.close();
            }
        }
        Permissions.openToAll(file);
        return held ? channel : null;
    }

    /** Deletes the lock file and, if that empties it, its folder. The file grows, so those who wait can tell it from a new one. */
    void removeTraces() throws IOException {
        Files.delete(file);
        channel.write(ByteBuffer.allocate(1), channel.size());
        try {
            Files.deleteIfExists(Objects.requireNonNull(file.getParent()));
        } catch (DirectoryNotEmptyException e) {
            // Another build has just moved in.
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            turn.release();
        }
    }
}
