package org.termwise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FingerprintTest {
    @TempDir
    Path folder;

    @Test
    void aJarIsKnownByItsFilesAndNotByTheirOrderOrItsMaker() throws IOException {
        long original = of("A.class=1", "style.css=2", "META-INF/MANIFEST.MF=17");
        assertThat(of("META-INF/MANIFEST.MF=25", "style.css=2", "A.class=1")).isEqualTo(original);
        assertThat(List.of(of("A.class=1", "style.css=3"), of("A.class=2", "style.css=1"), of("A.class=1")))
                .doesNotContain(original);
    }

    private long of(String... files) throws IOException {
        Path jar = Files.createTempFile(folder, "", ".jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String file : files) {
                zip.putNextEntry(new ZipEntry(file.substring(0, file.indexOf('='))));
                zip.write(file.substring(file.indexOf('=')).getBytes(StandardCharsets.UTF_8));
            }
        }
        return Fingerprint.ofJar(jar);
    }
}
