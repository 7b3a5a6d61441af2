package org.termwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private Workspace work;

    @BeforeEach
    void createStudies(@TempDir Path root) {
        work = Workspace.in(root);
    }

    @Test
    void aBuildInAPipeSaysOneLine() {
        Cli run = work.build().succeeded();
        assertThat(run.out().lines())
                .containsExactly("Built 2 studies. Open " + work.site().resolve("index.html"));
        assertThat(run.err()).isEmpty();
        assertThat(List.of("index.html", ".nojekyll", "decay/index.html", "paper/results.json"))
                .allSatisfy(name -> assertThat(work.site().resolve(name)).isRegularFile());
    }

    @Test
    void aTerminalSeesProgress() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Main.run(new Terminal(screen, screen, StandardCharsets.UTF_8, true), Cli.words("check", work.studies()));
        assertThat(screen.toString(StandardCharsets.UTF_8)).contains("\rSolving: 1 of 2 studies done\r");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "biuld",
                "build --out",
                "build --out ",
                "build --strict",
                "check --force",
                "serve --port x",
                "serve --port 70000",
                "init a b"
            })
    void badUsageIsStatusTwo(String line) {
        Cli run = Cli.run((Object[]) (line.isEmpty() ? new String[0] : line.split(" ", -1)));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("--help").doesNotContain("Exception");
    }

    @Test
    void anUnknownCommandIsAnsweredWithTheKnownOnes() {
        assertThat(Cli.run("sir.yaml").err()).contains("no command 'sir.yaml'", "build, check, serve, init");
    }

    @Test
    void helpAndVersion() {
        assertThat(Cli.run("--version").succeeded().out()).matches("Termwise \\d+\\.\\d+\\.\\d+\\S*\\R");
        assertThat(Cli.run("--help").succeeded().out()).contains("build", "check", "serve", "init");
        assertThat(Cli.run("build", "--help").succeeded().out()).contains("--out", "--templates", "--force");
    }

    @Test
    void everyMistakeOfARunIsShownAndNothingIsWritten() {
        work.write("studies/a.yaml", Workspace.DECAY.replace("-k*y", "-kk*y"));
        work.write("studies/b.yml", Workspace.DECAY.replace("dtm", "dmt"));
        work.write("studies/assets.yaml", Workspace.DECAY);
        assertThat(work.build(
                                work.root().resolve("absent.yaml"),
                                "--templates",
                                work.root().resolve("look"))
                        .refusal())
                .contains("a.yaml:3:", "b.yml:8:", "assets.yaml: ", "absent.yaml: ", "look: ");
        assertThat(work.site()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "studies/decay.yml, share the address",
        "more/Decay.yaml, share the address",
        "more/Assets.yaml, the site itself needs",
        "more/index.html.yaml, the site itself needs",
        "more/CNAME.yaml, the site itself needs",
        "more/...yaml, cannot be an address"
    })
    void eachStudyNeedsAnAddressOfItsOwn(String name, String complaint) {
        assertThat(work.build(work.write(name, Workspace.DECAY)).refusal()).contains(complaint);
    }

    @Test
    void aStudyNamedTwiceIsBuiltOnceAndEditorsFilesAreSkipped() {
        work.write("studies/._decay.yaml", "\0");
        work.write("studies/decay.yaml~", "{");
        assertThat(work.build(work.studies().resolve("decay.yaml")).succeeded().out())
                .startsWith("Built 2 studies");
    }

    @Test
    void aFolderWithoutStudiesDoesNotEmptyTheSite() {
        work.build().succeeded();
        assertThat(Cli.run("build", work.studies().resolve("tables"), "--out", work.site())
                        .refusal())
                .contains("holds no study");
        assertThat(work.site().resolve("decay/index.html")).exists();
    }

    @Test
    void aBrokenTemplateIsShownOnceWithItsFile() throws IOException {
        work.build().succeeded();
        Map<String, String> before = Workspace.contents(work.site());
        Path template = work.write("look/study.ftlh", "\n${noSuchVariable}");
        assertThat(work.build("--templates", template.getParent()).refusal()).containsOnlyOnce(template + ":2:");
        assertThat(Workspace.contents(work.site())).isEqualTo(before);
    }

    @Test
    void aStyleSheetThatReplacesNothingIsPointedOut() {
        Path sheet = work.write("look/styles.css", "p {color: red}");
        assertThat(work.build("--templates", sheet.getParent()).succeeded().err())
                .contains(sheet + ": warning", "style.css");
    }

    @Test
    void warningsOfTheReaderAndTheReferenceSurviveTheCache() {
        work.write("studies/decay.yaml", Workspace.DECAY.replace("-k*y", "4*y^2"));
        String warnings = work.build().succeeded().err();
        assertThat(warnings).containsPattern("decay.yaml:4:\\d+: warning: ").contains("decay.yaml: warning: ");
        Cli again = work.build().succeeded();
        assertThat(again.out()).startsWith("2 studies up to date");
        assertThat(again.err()).isEqualTo(warnings);
        assertThat(Cli.run("check", work.studies()).succeeded().err()).isEqualTo(warnings);
    }

    @Test
    void onlyStrictFailsOnANumberThatDiffers() throws IOException {
        assertThat(Cli.run("check", "--strict", work.studies()).succeeded().out())
                .contains("DTM: ", "Table 1: ", "1 agreeing, 0 differing");
        work.write(Workspace.TABLE, "0.5;0.7123\n");
        Map<String, String> before = Workspace.contents(work.root());
        assertThat(Cli.run("check", work.studies()).succeeded().out()).contains("0 agreeing, 1 differing");
        assertThat(Cli.run("check", "--strict", work.studies()).status()).isEqualTo(3);
        assertThat(Workspace.contents(work.root())).isEqualTo(before);
    }

    @Test
    void aSolverThatCannotRunIsAResult() {
        work.write("studies/decay.yaml", Workspace.DECAY.replace("-k*y", "k*sqrt(t)"));
        assertThat(Cli.run("check", "--strict", work.studies()).succeeded().out())
                .contains("DTM: could not run. ");
    }

    @Test
    void aSolverThatStopsEarlySaysHowLongItWasValid() {
        Path study = work.write("pole.yaml", """
            title: A pole at t = 1
            model: {equations: {y: y^2}}
            initial: {y: 1}
            time: {points: [0.25, 0.5, 2]}
            solvers: {RK4: {method: rk4, step: 0.01}}
            """);
        assertThat(Cli.run("check", study).succeeded().out()).contains("RK4: valid until t = 0.5, and stopped early. ");
    }

    @Test
    void aCheckLeadsWithTheFindingAndIsNeverSilent() {
        work.write("studies/decay.yaml", Workspace.DECAY.substring(0, Workspace.DECAY.indexOf("solvers")));
        assertThat(Cli.run("check", work.studies()).succeeded().out())
                .containsPattern("decay\\R  No mistakes found.*\\Rpaper\\R  .*printed number");
    }

    @Test
    void aFolderWithoutTemplatesIsPointedOut() {
        assertThat(work.build("--templates", work.studies()).succeeded().err()).contains("holds no template");
    }
}
