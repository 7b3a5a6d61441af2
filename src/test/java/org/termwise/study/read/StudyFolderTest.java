package org.termwise.study.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.termwise.study.InputFile;
import org.termwise.study.Study;

class StudyFolderTest {
    private static final String TABLE = "Tableau 1 : infectés;\r\nt;S\r\n0;10,0000\r\n;\r\n0,5;11,2660\r\n";

    @TempDir
    Path root;

    private Path folder;

    @BeforeEach
    void layOut() throws IOException {
        folder = Files.createDirectories(root.resolve("studies/tables")).getParent();
        Files.writeString(folder.resolve("tables/one.csv"), TABLE, Charset.forName("windows-1252"));
        Files.writeString(folder.resolve(".hidden"), TABLE);
        Files.writeString(root.resolve("outside.csv"), TABLE);
    }

    private Study naming(String file) throws IOException {
        String text = Studies.SIR + "published: {T: {columns: [t, S], file: '" + file + "'}}";
        return StudyReader.read(Files.writeString(folder.resolve("study.yaml"), text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tables/one.csv", "tables\\one.csv", "./tables/../tables//one.csv"})
    void readsATableBelowTheStudy(String file) throws IOException {
        Study study = naming(file);
        assertThat(Studies.rows(study)).isEqualTo("0 10.0000; 0.5 11.2660");
        assertThat(study.files()).extracting(InputFile::path).containsExactly("study.yaml", "tables/one.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "../outside.csv, outside",
        "tables/../../outside.csv, outside",
        "..\\outside.csv, outside",
        "C:one.csv, outside",
        ".hidden, hidden file",
        "tables, not an ordinary file",
        "two.csv, no such file"
    })
    void refusesAnyOtherPath(String file, String message) {
        assertThatThrownBy(() -> naming(file)).hasMessageContainingAll("study.yaml:11:41:", message);
    }

    @Test
    void refusesAnAbsolutePath() {
        assertThatThrownBy(() -> naming(root.resolve("outside.csv").toString()))
                .hasMessageContaining("is outside the study's folder");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsALinkOnlyWithinTheFolder() throws IOException {
        Files.createSymbolicLink(folder.resolve("in.csv"), folder.resolve("tables/one.csv"));
        Files.createSymbolicLink(folder.resolve("out.csv"), root.resolve("outside.csv"));
        Files.createSymbolicLink(folder.resolve("up"), root);
        Files.createSymbolicLink(folder.resolve("shown.csv"), folder.resolve(".hidden"));
        assertThat(naming("in.csv").published()).hasSize(1);
        assertThatThrownBy(() -> naming("out.csv")).hasMessageContaining("leads outside");
        assertThatThrownBy(() -> naming("up/outside.csv")).hasMessageContaining("leads outside");
        assertThatThrownBy(() -> naming("shown.csv")).hasMessageContaining("hidden file");
    }

    @Test
    void locatesAnErrorInTheTableFile() throws IOException {
        Files.writeString(folder.resolve("bad.csv"), TABLE + "1;12,6x");
        assertThatThrownBy(() -> naming("bad.csv")).hasMessageContaining("bad.csv:6:3: '12,6x' is not a number");
    }
}
