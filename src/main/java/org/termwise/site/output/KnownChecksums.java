package org.termwise.site.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The checksums that earlier builds of this process took. A file is read again once the system says it was touched. */
public final class KnownChecksums {
    /** No program can set {@code ctime} back. Windows does not tell it. */
    private static final String UNIX_STAMP = "unix:size,lastModifiedTime,ctime,ino";

    private static final String BASIC_STAMP = "size,lastModifiedTime,creationTime";

    /** Some disks keep times to two seconds, so a file this young could change again and keep its stamp. */
    private static final long YOUNG_MILLIS = 2000;

    private record Known(Map<String, Object> stamp, String checksum) {}

    private final Map<Path, Known> known = new ConcurrentHashMap<>();

    String of(Path file) throws IOException {
        long settled = System.currentTimeMillis() - YOUNG_MILLIS;
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        Map<String, Object> stamp = Files.readAttributes(file, unix ? UNIX_STAMP : BASIC_STAMP);
        Known last = known.get(file);
        if (last != null && last.stamp().equals(stamp)) {
            return last.checksum();
        }
        String checksum = Checksum.of(file);
        if (stamp.values().stream().noneMatch(value -> value instanceof FileTime time && time.toMillis() >= settled)) {
            known.put(file, new Known(stamp, checksum));
        }
        return checksum;
    }
}
