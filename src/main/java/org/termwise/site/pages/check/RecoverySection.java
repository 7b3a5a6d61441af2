package org.termwise.site.pages.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.termwise.audit.Recovery;
import org.termwise.site.document.Anchors;
import org.termwise.site.document.Block;
import org.termwise.site.document.Cell;
import org.termwise.site.document.Prose;
import org.termwise.site.document.Table;
import org.termwise.site.pages.common.Wording;
import org.termwise.study.RecoverJob;
import org.termwise.study.Study;

/** One recover job: stated against fitted values, and how far the fit can be trusted. */
final class RecoverySection {
    private RecoverySection() {}

    static Block of(Study study, Recovery recovery) {
        RecoverJob job = recovery.job();
        List<Prose> sources = job.from().stream()
                .map(name -> Prose.link(Prose.text(name), "#" + ItemSection.anchor(name)))
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(
                Block.paragraph("Which values would give the {} numbers of {}?", job.solver(), Prose.list(sources)),
                new Block.Markdown(job.notes())));
        if (recovery.failure().isPresent()) {
            blocks.add(new Block.Paragraph(Block.Tone.WARNING, Prose.text(recovery.summary())));
        } else {
            blocks.add(new Block.Paragraph(Block.Tone.PLAIN, Prose.strong(Prose.text(recovery.outcome()))));
            blocks.add(table(study, recovery));
            blocks.addAll(caveats(study, recovery));
        }
        return new Block.Section(Anchors.of("fit", job.name()), Prose.of("Recovery: {}", job.name()), blocks);
    }

    private static Table table(Study study, Recovery recovery) {
        List<List<Cell>> rows = recovery.parameters().stream()
                .map(parameter -> List.of(
                        Cell.text("{}", Wording.input(study, parameter.input())),
                        Cell.number(parameter.stated(), 6),
                        Cell.number(parameter.value(), digits(parameter)),
                        Cell.error(parameter.standardError()),
                        Cell.text(parameter.pinned() ? "Yes" : "No")))
                .toList();
        return new Table(
                Anchors.of("recovered", recovery.job().name()),
                Prose.of(
                        "Stated values{} and those that fit best, by least squares in units of each number’s last"
                                + " digit.",
                        study.sets().size() == 1
                                ? ""
                                : " (set “" + recovery.job().set() + "”)"),
                Stream.of("Parameter", "Stated", "Fitted", "Standard error", "Pinned down")
                        .map(Table.Column::of)
                        .toList(),
                rows);
    }

    /** Down to the first digit of the standard error, and no further than a reader can use. */
    private static int digits(Recovery.Parameter parameter) {
        double known = StrictMath.log10(Math.abs(parameter.value()) / parameter.standardError());
        return parameter.pinned() ? (int) Math.min(9, Math.max(3, known + 2)) : 3;
    }

    private static List<Block> caveats(Study study, Recovery recovery) {
        List<Prose> free = recovery.parameters().stream()
                .filter(parameter -> !parameter.pinned())
                .map(parameter -> Prose.math(Wording.input(study, parameter.input())))
                .toList();
        List<Block> blocks = new ArrayList<>();
        if (2 * recovery.agreeAfter() < recovery.cells()) {
            blocks.add(new Block.Paragraph(
                    Block.Tone.WARNING,
                    Prose.text("Most numbers still differ, so these are the nearest values found, not the cause.")));
        }
        if (!free.isEmpty()) {
            blocks.add(new Block.Paragraph(
                    Block.Tone.WARNING,
                    Prose.of(
                            "The printed numbers do not pin down {}: other values than those shown fit as well.",
                            Prose.list(free))));
        }
        blocks.add(new Block.Paragraph(
                Block.Tone.ASIDE,
                Prose.text("A fit shows which values would give the printed numbers, not which the authors used."
                        + " Its standard errors assume that the model is right and that the numbers are"
                        + " off only at random.")));
        return blocks;
    }
}
