package org.termwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitTest {
    @TempDir
    Path root;

    @Test
    void aNewCollectionBuildsWithoutWarningsAndShowsItsOneMisprint() {
        Path folder = root.resolve("my/collection");
        Cli.run("init", folder).succeeded();
        assertThat(Cli.run("build", folder.resolve("studies"), "--out", root.resolve("site"))
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(root.resolve("site/index.html")).content().contains("My studies");
        assertThat(Cli.run("check", folder.resolve("studies")).succeeded().out())
                .contains("5 agreeing, 1 differing, 0 undecided");
    }

    @Test
    void theStudyPointsEditorsToTheSchemaBesideIt() throws IOException {
        Cli.run("init", root).succeeded();
        String first = Files.readAllLines(root.resolve("studies/sir.yaml")).get(0);
        Path schema = root.resolve("studies").resolve(first.replace("# yaml-language-server: $schema=", ""));
        assertThat(schema).content().contains("\"$schema\"", "\"equations\"");
    }

    /** The real jar is packed after the tests, so this one only points to the classes. */
    @Test
    void theRunningJarIsLeftWhereTheWorkflowRunsIt() throws Exception {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes()
                .putValue(
                        "Class-Path",
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        Path jar = root.resolve("download.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        assertThat(new Fork(root).classPath(jar).run("init").succeeded().err()).doesNotContain("warning");
        assertThat(root.resolve("termwise.jar")).hasSameBinaryContentAs(jar);
        assertThat(root.resolve(".github/workflows/pages.yml")).content().contains("java -jar termwise.jar build");
    }

    @Test
    void aGitignoreThatWasKeptIsCheckedForWhatPublishingNeeds() {
        assertThat(Cli.run("init", root).succeeded().err()).doesNotContain(".gitignore");
        new Workspace(root).write(".gitignore", "*.jar\r\n");
        assertThat(Cli.run("init", root).succeeded().err()).contains("/site-output/", "!termwise.jar");
    }

    @Test
    void nothingIsOverwritten() {
        Workspace work = new Workspace(root);
        Path study = work.write("studies/sir.yaml", "mine");
        Path ignore = work.write(".gitignore", "mine");
        assertThat(Cli.run("init", root).succeeded().out()).contains("kept    " + study);
        assertThat(List.of(study, ignore)).allSatisfy(file -> assertThat(file).hasContent("mine"));
        assertThat(root.resolve(".github/workflows/pages.yml")).exists();
        assertThat(Cli.run("init", study).refusal()).contains("cannot start a collection here");
    }
}
