package org.termwise.site.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Tells whether a file still holds what was written: CRC-32 and CRC-32C side by side, 64 bits in all. It guards against
 * accidents, not forgery, and runs many times as fast as SHA-256 in a young JVM.
 */
final class Checksum {
    private static final int BUFFER = 8192;

    private final CRC32 first = new CRC32();
    private final CRC32C second = new CRC32C();

    private Checksum() {}

    static String of(byte[] bytes) {
        Checksum sum = new Checksum();
        sum.add(bytes, bytes.length);
        return sum.text();
    }

    static String of(Path file) throws IOException {
        Checksum sum = new Checksum();
        byte[] buffer = new byte[BUFFER];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                sum.add(buffer, count);
            }
        }
        return sum.text();
    }

    private void add(byte[] bytes, int count) {
        first.update(bytes, 0, count);
        second.update(bytes, 0, count);
    }

    private String text() {
        return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
    }
}
