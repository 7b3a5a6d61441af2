package org.termwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.termwise.site.output.KnownChecksums;
import org.termwise.site.output.SiteFolder;

/** What the system can do to a build: kill it, refuse its writes, run another beside it, or speak Turkish. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class ProcessTest {
    private Workspace work;

    @BeforeEach
    void createStudies(@TempDir Path root) {
        work = Workspace.in(root);
    }

    @Test
    void aKillWhileFilesAreMovedLeavesEachWholeAndTheNextBuildCleansUp() throws Exception {
        work.build().succeeded();
        Map<String, String> old = Workspace.contents(work.site());
        work.write("studies/decay.yaml", Workspace.DECAY.replace("k: 1", "k: 2"));
        for (int i = 0; i < 3; i++) {
            work.write("studies/added" + i + ".yaml", Workspace.DECAY);
        }
        Map<String, String> wanted = work.cleanBuild();
        Process build = new Fork(work.root()).start("build", "--out", "site");
        while (build.isAlive() && !Files.exists(work.site().resolve("added0/results.json"))) {
            Thread.onSpinWait();
        }
        build.destroyForcibly().waitFor();

        Map<String, String> left = Workspace.contents(work.site());
        assertThat(left)
                .containsKey("added0/results.json")
                .containsKeys(old.keySet().toArray(String[]::new));
        left.keySet().removeIf(name -> name.startsWith(".termwise"));
        left.forEach((name, hash) -> assertThat(hash).as(name).isIn(old.get(name), wanted.get(name)));
        // The next build no longer wants what the killed one had just put in place.
        for (int i = 0; i < 3; i++) {
            Files.delete(work.studies().resolve("added" + i + ".yaml"));
        }
        work.build().succeeded();
        assertThat(Workspace.contents(work.site())).isEqualTo(work.cleanBuild());
    }

    /** A limit on the size of files makes a write fail halfway, as a full disk does, and binds root too. */
    @Test
    void aFullDiskLeavesTheOldSite() throws Exception {
        work.build().succeeded();
        Map<String, String> old = Workspace.contents(work.site());
        work.write("studies/decay.yaml", Workspace.DECAY.replace("k: 1", "k: 2"));
        Fork fork = new Fork(work.root()).through("sh", "-c", "ulimit -f 1; exec \"$@\"", "sh");
        assertThat(fork.run("build", "--out", "site").refusal()).contains("site: cannot write the site here");
        assertThat(Workspace.contents(work.site())).isEqualTo(old);
    }

    @Test
    void aFolderThatCannotBeWrittenIsRefused() throws Exception {
        Files.createDirectory(
                work.site(), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("r-xr-xr-x")));
        Fork fork = new Fork(work.root());
        if (Files.isWritable(work.site())) {
            // Root ignores permissions until it gives up that right.
            String[] mortal = {"setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"};
            assumeTrue(new ProcessBuilder("sh", "-c", String.join(" ", mortal) + " true")
                            .start()
                            .waitFor()
                    == 0);
            fork.through(mortal);
        }
        assertThat(fork.run("build", "--out", "site").refusal())
                .contains("site: cannot write the site here: permission denied");
        assertThat(work.site()).isEmptyDirectory();
    }

    @Test
    void buildsIntoOneFolderTakeTurns() throws Exception {
        Process other;
        CompletableFuture<Cli> thread;
        try (SiteFolder unused = SiteFolder.open(work.site(), new KnownChecksums(), () -> {})) {
            thread = CompletableFuture.supplyAsync(work::build);
            other = new Fork(work.root()).start("build", "--out", "site");
            assertThat(other.errorReader().readLine()).startsWith("Waiting for another build");
            assertThat(work.site().resolve("index.html")).doesNotExist();
        }
        assertThat(List.of(Fork.finish(other).succeeded(), thread.join().succeeded()))
                .extracting(run -> run.out().substring(0, run.out().indexOf('.')))
                .containsExactlyInAnyOrder("Built 2 studies", "2 studies up to date");
        assertThat(Workspace.contents(work.site())).isEqualTo(work.cleanBuild());
    }

    @Test
    void anotherFolderLocaleTimeZoneUmaskAndCoreCountGiveTheSameReadableBytes(@TempDir Path elsewhere)
            throws Exception {
        Workspace other = Workspace.in(elsewhere);
        for (Workspace each : List.of(work, other)) {
            Cli.run("init", each.root()).succeeded();
            each.write(
                    "studies/INDIGO.YAML",
                    Workspace.DECAY.replace("Decay", "Épidémie β").replace("{k: 1}", "{k: 1, π₁: 2}"));
        }
        Cli run = new Fork(elsewhere)
                .through("sh", "-c", "umask 077; exec \"$@\"", "sh")
                .environment("LC_ALL", "C")
                .environment("TZ", "Pacific/Kiritimati")
                .javaOptions("-Duser.language=tr", "-Duser.country=TR", "-XX:ActiveProcessorCount=1")
                .run("build");
        assertThat(run.succeeded().err()).contains("π₁");
        Path site = elsewhere.resolve("site-output");
        assertThat(Workspace.contents(site)).isEqualTo(work.cleanBuild());
        for (String name : Workspace.contents(site).keySet()) {
            assertThat(Files.getPosixFilePermissions(site.resolve(name)))
                    .as(name)
                    .contains(PosixFilePermission.OTHERS_READ);
        }
    }
}
