package org.termwise.site.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.termwise.site.document.Anchors;
import org.termwise.site.document.Block;
import org.termwise.site.document.Page;
import org.termwise.site.document.Prose;
import org.termwise.site.export.Downloads;
import org.termwise.site.export.SourceFiles;
import org.termwise.study.InputFile;
import org.termwise.study.Study;

/** Everything that can be taken away, and how to rebuild the study from it. */
public final class DataPage {
    private DataPage() {}

    public static Page of(Study study, List<Downloads.Item> downloads, String version) {
        return new Page(
                Page.Tab.DATA,
                List.of(
                        new Block.Section("files", Prose.text("The study and its results"), List.of(files(study))),
                        new Block.Section("rebuild", Prose.text("Rebuild it"), rebuild(study, version)),
                        new Block.Section(
                                "downloads", Prose.text("Tables, figures and series"), downloads(downloads))));
    }

    private static Block files(Study study) {
        List<Prose> items = new ArrayList<>();
        for (InputFile file : study.files()) {
            Prose name =
                    SourceFiles.path(file).map(path -> link(file.path(), path)).orElse(Prose.code(file.path()));
            items.add(Prose.of(
                    items.isEmpty() ? "{}: the study, exactly as it was read." : "{}: a printed table that it names.",
                    name));
        }
        if (new SourceFiles(study).needsArchive()) {
            items.add(Prose.of(
                    "{}: those files together, in their folders.", link(SourceFiles.ARCHIVE, SourceFiles.ARCHIVE)));
        }
        items.add(Prose.of(
                "{}: the values, series and verdicts, with every digit.", link("results.json", "results.json")));
        study.source()
                .ifPresent(source -> items.add(
                        Prose.of("{}: the paper, as BibTeX.", link(SourceFiles.CITATION, SourceFiles.CITATION))));
        return new Block.Bullets(items);
    }

    private static Prose link(String name, String path) {
        return Prose.link(Prose.code(name), Anchors.address(path));
    }

    private static List<Block> rebuild(Study study, String version) {
        InputFile file = study.files().get(0);
        String fetch = new SourceFiles(study).needsArchive() ? "Unpack the archive" : "Save the study file";
        return List.of(
                Block.paragraph(
                        "These pages were built by Termwise {}. {} and run this in its folder to get the same results:",
                        version,
                        fetch),
                new Block.Paragraph(
                        Block.Tone.COMMAND, Prose.text("java -jar termwise.jar build " + argument(file.path()))),
                Block.paragraph("The study file’s SHA-256 is {}.", Prose.code(SourceFiles.sha256(file.bytes()))));
    }

    /** Quoted so that a reader who pastes the command runs nothing else. */
    private static String argument(String name) {
        return name.matches("\\w[\\w.-]*") ? name : "'./" + name.replace("'", "'\\''") + "'";
    }

    private static List<Block> downloads(List<Downloads.Item> downloads) {
        List<Block> blocks = new ArrayList<>(List.of(
                Block.paragraph("Tables come as CSV with every digit and as LaTeX with booktabs, figures as SVG, and"
                        + " equations as LaTeX. Each is also offered where it stands.")));
        Map<String, List<Downloads.Item>> byPage = downloads.stream()
                .collect(Collectors.groupingBy(item -> item.page().title(), LinkedHashMap::new, Collectors.toList()));
        byPage.forEach((title, items) -> blocks.add(new Block.Fold(
                Prose.of("{} ({})", title, items.size()),
                List.of(new Block.Bullets(items.stream().map(DataPage::line).toList())))));
        return blocks;
    }

    private static Prose line(Downloads.Item item) {
        List<Prose> links = item.files().stream()
                .map(file -> Prose.link(Prose.text(file.format()), file.path()))
                .toList();
        return Prose.of("{}: {}", item.title(), Prose.join(", ", links));
    }
}
