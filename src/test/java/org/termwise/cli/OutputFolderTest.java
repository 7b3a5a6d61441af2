package org.termwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
    private Workspace work;

    @BeforeEach
    void createStudies(@TempDir Path root) {
        work = Workspace.in(root);
    }

    @Test
    void aRemovedStudyTakesOnlyItsOwnFilesWithIt() throws IOException {
        List<Path> foreign = Stream.of("CNAME", ".git/HEAD", "assets/logo.png", "paper/notes.txt")
                .map(name -> work.write("site/" + name, "mine"))
                .toList();
        work.build().succeeded();
        Path edited = work.write("site/paper/index.html", "mine");
        Files.delete(work.studies().resolve("paper.yaml"));
        assertThat(work.build().succeeded().err()).contains(edited + ": warning");
        assertThat(foreign).allSatisfy(file -> assertThat(file).hasContent("mine"));
        assertThat(Workspace.contents(work.site().resolve("paper"))).containsOnlyKeys("", "index.html", "notes.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"index.html", "decay/results.json", "decay", "paper/index.html/notes.txt"})
    void aForeignFileInTheWayStopsTheBuildEvenByForce(String name) throws IOException {
        work.write("site/" + name, "mine");
        Map<String, String> before = Workspace.contents(work.site());
        assertThat(work.build("--force").refusal()).contains("will not overwrite");
        assertThat(Workspace.contents(work.site())).isEqualTo(before);
    }

    @Test
    void buildingOneStudySaysWhosePagesWent() {
        work.build().succeeded();
        Object[] one = {"build", work.studies().resolve("decay.yaml"), "--out", work.site()};
        assertThat(Cli.run(one).succeeded().out()).contains("Removed the pages of paper (not in this build). Open ");
        assertThat(Cli.run(one).succeeded().out()).doesNotContain("Removed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void aSiteWhoseLineEndsGitConvertedIsStillOurs(String lineEnd) throws IOException {
        work.build().succeeded();
        convertLineEnds(lineEnd);
        Files.delete(work.studies().resolve("paper.yaml"));
        assertThat(work.build().succeeded().err()).isEmpty();
        assertThat(work.site().resolve("paper")).doesNotExist();

        convertLineEnds(lineEnd);
        Files.delete(work.site().resolve(".termwise/manifest.json"));
        work.build().succeeded();
        assertThat(Workspace.contents(work.site())).isEqualTo(work.cleanBuild());
    }

    private void convertLineEnds(String lineEnd) throws IOException {
        for (String name : Workspace.contents(work.site()).keySet()) {
            Path file = work.site().resolve(name);
            if (Files.isRegularFile(file) && !name.matches(".*\\.(woff2|zip)")) {
                Files.writeString(file, Files.readString(file).replaceAll("\r?\n", lineEnd));
            }
        }
    }

    @Test
    void aCopyWithoutItsRecordsIsRefusedWithTheCause() throws IOException {
        work.build().succeeded();
        Files.delete(work.site().resolve(".termwise/manifest.json"));
        work.write("studies/decay.yaml", Workspace.DECAY.replace("k: 1", "k: 2"));
        assertThat(work.build().refusal()).contains("lacks the hidden folder .termwise");
    }

    @Test
    void theCopyOfAStudyInASiteIsNotWrittenOver() throws IOException {
        work.build().succeeded();
        Map<String, String> before = Workspace.contents(work.site());
        Path copy = before.keySet().stream()
                .filter(name -> name.endsWith("decay.yaml"))
                .map(work.site()::resolve)
                .findFirst()
                .orElseThrow();
        assertThat(Cli.run("build", copy, "--out", work.site()).refusal()).contains("its own input");
        assertThat(Workspace.contents(work.site())).isEqualTo(before);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void nothingIsWrittenOrDeletedThroughALink() throws IOException {
        work.build().succeeded();
        Path elsewhere = Files.move(work.site().resolve("decay"), work.root().resolve("elsewhere"));
        Files.createSymbolicLink(work.site().resolve("decay"), elsewhere);
        Map<String, String> before = Workspace.contents(elsewhere);
        assertThat(work.build().refusal()).contains("will not overwrite");
        Files.delete(work.studies().resolve("decay.yaml"));
        work.build().succeeded();
        assertThat(Workspace.contents(elsewhere)).isEqualTo(before);
    }

    @Test
    void aManifestCannotNameFilesOutsideTheSite() throws IOException {
        work.build().succeeded();
        Path outside = Files.copy(
                work.site().resolve("decay/results.json"), work.root().resolve("results.json"));
        String manifest = "site/.termwise/manifest.json";
        work.write(
                manifest,
                Files.readString(work.root().resolve(manifest)).replace("decay/results.json", "../results.json"));
        work.build().succeeded();
        assertThat(outside).exists();
    }

    @Test
    void whatAKilledBuildHadOnlyBegunIsClearedAway() throws IOException {
        work.write("site/.termwise/manifest.json", "{\"format\": 1, \"pending\": {\"gone/downloads/a.csv\": \"0\"}}");
        work.write("site/.termwise/staging/1", "half a pa");
        Files.createDirectories(work.site().resolve("gone/downloads"));
        work.build().succeeded();
        assertThat(Workspace.contents(work.site())).isEqualTo(work.cleanBuild());
    }

    /** The folder holds three files of a site, as its first format wrote them. It must never be regenerated. */
    @Test
    void aSiteOfFormatOneIsKnownAsOursAndBroughtUpToDate() throws IOException {
        Path stored = Path.of("src/test/resources/org/termwise/cli/site-format-1");
        for (String file : List.of(
                ".termwise/manifest.json", "index.html", "removed/results.json", "removed/source/removed.yaml")) {
            work.write("site/" + file, Files.readString(stored.resolve(file)));
        }
        assertThat(work.build().succeeded().err()).isEmpty();
        assertThat(Workspace.contents(work.site())).isEqualTo(work.cleanBuild());
    }

    @Test
    void theSiteOfANewerTermwiseIsLeftAlone() {
        work.write("site/.termwise/manifest.json", "{\"format\": 2}");
        assertThat(work.build().refusal()).contains("a newer Termwise");
    }

    @Test
    void aFileCannotBeTheOutputFolder() {
        work.write("site", "mine");
        assertThat(work.build().refusal()).contains(work.site() + ": cannot write the site here", "Move that file");
        assertThat(work.site()).hasContent("mine");
    }
}
