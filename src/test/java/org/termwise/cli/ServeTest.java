package org.termwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ServeTest {
    private static final String ERRORS = "id=\"termwise-errors\"";

    private Workspace work;

    @BeforeEach
    void createStudies(@TempDir Path root) {
        work = Workspace.in(root);
    }

    @Test
    void eachKindOfSaveReloadsThePages() throws Exception {
        try (Served served = new Served(work.studies())) {
            work.write("studies/decay.yaml", Workspace.DECAY.replace("Decay", "Renamed"));
            served.reloadUntil("/decay/", page -> page.contains("Renamed"));
            work.write("studies/index.md", "# Our group");
            served.reloadUntil("/", page -> page.contains("Our group"));
            work.write("studies/new one.yaml", Workspace.DECAY);
            served.reloadUntil("/new%20one/index.html", page -> page.startsWith("HTTP/1.1 200"));
            work.write(Workspace.TABLE, "0.5;0.7123\n");
            served.reloadUntil("/paper/paper-check.html", page -> page.contains("0.7123"));
            Files.delete(work.studies().resolve("decay.yaml"));
            served.reloadUntil("/decay/", page -> page.startsWith("HTTP/1.1 404"));
        }
    }

    @Test
    void anErrorIsShownAsTextOverTheLastGoodSite() throws Exception {
        try (Served served = new Served(work.studies())) {
            work.write("studies/decay.yaml", Workspace.DECAY.replace("-k*y", "<b>"));
            assertThat(served.reloadUntil("/decay/", page -> page.contains("decay.yaml:3:")))
                    .contains(ERRORS, "Decay", "&lt;b>")
                    .doesNotContain("y: <b>");
            work.write("studies/decay.yaml", Workspace.DECAY);
            served.reloadUntil("/decay/", page -> !page.contains(ERRORS));
            assertThat(served.screen()).contains("decay.yaml:3:");
        }
    }

    @Test
    void aMistypedPathIsRefusedAtOnce() {
        assertThat(Cli.run("serve", work.root().resolve("stduies"), "--port", 0).refusal())
                .contains("stduies: there is no such");
    }

    @Test
    void aMissingTableIsShownFromTheStartAndNoticedWhenItComes() throws Exception {
        Files.delete(work.root().resolve(Workspace.TABLE));
        try (Served served = new Served(work.studies().resolve("paper.yaml"))) {
            assertThat(served.get("/")).contains(ERRORS, "one.csv");
            work.write(Workspace.TABLE, "0.5;0.6065\n");
            assertThat(served.reloadUntil("/", page -> !page.contains(ERRORS))).contains("Decay");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheSiteIsServed() throws Exception {
        Path secret = work.write("private.txt", "secret");
        work.write("site/.git/config", "secret");
        Files.createSymbolicLink(work.site().resolve("link.txt"), secret);
        try (Served served = new Served(work.studies(), "--out", work.site())) {
            for (String path : List.of(
                    "/../private.txt",
                    "/%2e%2e/private.txt",
                    "/decay/..%2f..%2fprivate.txt",
                    "/%2f" + secret,
                    "/link.txt",
                    "/.git/config",
                    "/%00")) {
                assertThat(served.get(path)).as(path).startsWith("HTTP/1.1 404").doesNotContain("secret");
            }
            assertThat(served.request("GET /", "elsewhere.invalid")).startsWith("HTTP/1.1 403");
            assertThat(served.request("DELETE /index.html", "localhost")).startsWith("HTTP/1.1 405");
            assertThat(served.get("/decay")).contains("Location: /decay/");
            assertThat(served.get("/decay/results.json"))
                    .contains("application/json")
                    .doesNotContain("reload.js");
            assertThat(Cli.run("serve", work.studies(), "--port", served.port()).refusal())
                    .contains("--port");
        }
        assertThat(work.site().resolve("index.html")).content().doesNotContain("reload.js");
    }
}
