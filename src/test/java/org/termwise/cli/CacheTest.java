package org.termwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CacheTest {
    private Workspace work;
    private Path look;

    @BeforeEach
    void buildOnce(@TempDir Path root) {
        work = Workspace.in(root);
        work.write("studies/index.md", "# One\n");
        look = work.write("look/custom.css", "p {color: red}").getParent();
        work.build("--templates", look).succeeded();
    }

    private void assertRebuilds(String summary) throws IOException {
        assertThat(work.build("--templates", look).succeeded().out()).startsWith(summary + ". ");
        assertThat(Workspace.contents(work.site())).isEqualTo(work.cleanBuild("--templates", look));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "studies/decay.yaml     | k: 1   | k: 2   | Built 1 study, 1 up to date",
                "studies/decay.yaml     | Decay  | Delay  | Built 1 study, 1 up to date",
                "studies/tables/one.csv | 0.6065 | 0.6165 | Built 1 study, 1 up to date",
                "studies/index.md       | One    | Two    | Built 2 studies",
                "look/custom.css        | red    | tan    | Built 2 studies"
            })
    void anInputChangesButKeepsItsSizeAndDate(String name, String before, String after, String summary)
            throws IOException {
        Map<String, String> site = Workspace.contents(work.site());
        Path file = work.root().resolve(name);
        FileTime date = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(work.write(name, Files.readString(file).replace(before, after)), date);
        assertRebuilds(summary);
        assertThat(Workspace.contents(work.site())).isNotEqualTo(site);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "studies/index.md             | Built 2 studies",
                "look/custom.css              | Built 2 studies",
                "studies/paper.yaml           | 1 study up to date",
                "site/decay/results.json      | Built 1 study, 1 up to date",
                "site/index.html              | 2 studies up to date",
                "site/.termwise/manifest.json | Built 2 studies"
            })
    void aFileIsDeleted(String name, String summary) throws IOException {
        Files.delete(work.root().resolve(name));
        assertRebuilds(summary);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "site/decay/index.html        | <html | <HTML | Built 1 study, 1 up to date",
                "site/.termwise/manifest.json | Decay | Delay | Built 2 studies",
                "site/.termwise/manifest.json | }     | ]     | Built 2 studies"
            })
    void theOutputIsDamaged(String name, String before, String after, String summary) throws IOException {
        work.write(name, Files.readString(work.root().resolve(name)).replace(before, after));
        assertRebuilds(summary);
    }

    @Test
    void aTemplateIsAdded() throws IOException {
        work.write("look/mine.ftlh", "mine");
        work.write("look/study.ftlh", "<#include 'mine.ftlh'>");
        assertRebuilds("Built 2 studies");
        assertThat(work.site().resolve("decay/index.html")).hasContent("mine");
    }

    @Test
    void aStudyIsRenamed() throws IOException {
        Files.move(work.studies().resolve("decay.yaml"), work.studies().resolve("fall.yaml"));
        assertRebuilds("Built 1 study, 1 up to date");
    }

    @Test
    void termwiseItselfChanges() throws Exception {
        work.write("patch/org/termwise/version.txt", "99.0.0");
        Cli run = new Fork(work.root())
                .firstOnClassPath(work.root().resolve("patch"))
                .run("build", "--out", "site", "--templates", "look");
        assertThat(run.succeeded().out()).startsWith("Built 2 studies");
        assertRebuilds("Built 2 studies");
    }

    @Test
    void nothingChanges() throws IOException {
        Path page = work.site().resolve("decay/index.html");
        Files.setLastModifiedTime(page, FileTime.fromMillis(0));
        assertRebuilds("2 studies up to date");
        assertThat(work.build("--templates", look, "--force").succeeded().out()).startsWith("Built 2 studies");
        assertThat(Files.getLastModifiedTime(page).toMillis()).isZero();
    }
}
