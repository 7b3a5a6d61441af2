package org.termwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real {@code ./termwise} in a tiny checkout. Two scripts stand in for Maven and Java, and tell how they were run. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String MAVEN = """
        while [ "$1" != -f ]; do shift; done
        cd "$(dirname "$2")"
        if grep -q broken src/main/A.java; then echo "A.java does not compile"; exit 1; fi
        mkdir target && cp src/main/A.java target/termwise.jar
        """;

    private Workspace work;

    @BeforeEach
    void createCheckout(@TempDir Path root) throws IOException {
        work = new Workspace(root);
        for (String name : List.of("pom.xml", "LICENSE", "templates/style.css", "src/main/A.java")) {
            work.write("a checkout/" + name, "first");
        }
        script("bin/mvn", MAVEN);
        script("jdk/bin/java", "printf '[%s]' \"$@\"; exit 3");
        Path launcher = Files.copy(Path.of("termwise"), root.resolve("a checkout/termwise"));
        Files.createSymbolicLink(root.resolve("bin/termwise"), Path.of("..").resolve(root.relativize(launcher)));
    }

    private void script(String name, String text) {
        assertThat(work.write(name, "#!/bin/sh\n" + text).toFile().setExecutable(true))
                .isTrue();
    }

    private Cli launch() throws Exception {
        ProcessBuilder builder = new ProcessBuilder("sh", "bin/termwise", "my study.yaml", "*")
                .directory(work.root().toFile());
        builder.environment().put("JAVA_HOME", work.root().resolve("jdk").toString());
        builder.environment().put("PATH", work.root().resolve("bin") + ":" + System.getenv("PATH"));
        return Fork.finish(builder.start());
    }

    private Path jar() {
        return work.root().resolve("a checkout/target/termwise.jar");
    }

    private void edit(String text) throws IOException {
        work.write("a checkout/src/main/A.java", text);
        Files.setLastModifiedTime(jar(), FileTime.fromMillis(0));
    }

    @Test
    void buildsOnceAndHandsOverArgumentsAndStatusEvenWithoutAnArchive() throws Exception {
        assertThat(launch().err()).contains("Building");
        Cli again = launch();
        assertThat(again.status()).isEqualTo(3);
        assertThat(again.err()).isEmpty();
        assertThat(again.out())
                .endsWith("[-jar][" + jar().toRealPath() + "][my study.yaml][*]")
                .doesNotContain("SharedArchiveFile");
    }

    @Test
    void aStaleJarIsRebuiltAndNeverRun() throws Exception {
        launch();
        edit("broken");
        Cli failed = launch();
        assertThat(failed.refusal()).contains("A.java does not compile");
        assertThat(failed.out()).isEmpty();
        edit("second");
        assertThat(launch().status()).isEqualTo(3);
        assertThat(jar()).hasContent("second");
        assertThat(jar().resolveSibling("launcher")).isDirectoryNotContaining("glob:**/scratch*");
    }

    @Test
    void aWrongJavaHomeIsNamed() throws Exception {
        Files.delete(work.root().resolve("jdk/bin/java"));
        assertThat(launch().refusal()).contains("JAVA_HOME");
    }
}
