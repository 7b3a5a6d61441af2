package org.termwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.termwise.Termwise;

/** One {@link Termwise} that builds again and again, as in {@code serve}, must notice all that a new process would. */
@DisabledOnOs(OS.WINDOWS)
class RepeatedBuildTest {
    private Workspace work;
    private Termwise termwise;

    @BeforeEach
    void buildOnce(@TempDir Path root) {
        work = Workspace.in(root);
        termwise = Termwise.of(List.of(work.studies()));
        termwise.build(work.site());
    }

    @Test
    void aChangeThatKeepsSizeAndDateIsNoticed() throws Exception {
        // The checksum of a younger file is not remembered.
        Thread.sleep(2100);
        assertThat(termwise.build(work.site()).changed()).isFalse();

        assertRebuildsOneAfter("site/decay/index.html", "<html", "<HTML");
        assertRebuildsOneAfter("studies/decay.yaml", "k: 1", "k: 2");
        assertRebuildsOneAfter(Workspace.TABLE, "0.6065", "0.6165");

        work.write("studies/index.md", "# Solved again from the studies as first read");
        assertThat(termwise.build(work.site()).built()).isEqualTo(2);
        assertThat(Workspace.contents(work.site())).isEqualTo(work.cleanBuild());
    }

    private void assertRebuildsOneAfter(String name, String before, String after) throws IOException {
        Path file = work.root().resolve(name);
        FileTime date = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(work.write(name, Files.readString(file).replace(before, after)), date);
        assertThat(termwise.build(work.site()).built()).as(name).isOne();
        assertThat(Workspace.contents(work.site())).isEqualTo(work.cleanBuild());
    }

    @Test
    void aTableThatBecomesALinkToOutsideIsRefused() throws IOException {
        Path table = work.root().resolve(Workspace.TABLE);
        Files.createSymbolicLink(table, Files.move(table, work.root().resolve("outside.csv")));
        assertThatThrownBy(() -> termwise.build(work.site())).hasMessageContaining("leads outside");
    }
}
