package org.termwise.site.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.termwise.audit.Audit;
import org.termwise.audit.Counts;
import org.termwise.chart.LineChart;
import org.termwise.chart.Pen;
import org.termwise.expr.typeset.Formula;
import org.termwise.expr.typeset.Formulas;
import org.termwise.model.Problem;
import org.termwise.report.Samples;
import org.termwise.report.SetReport;
import org.termwise.report.StudyReport;
import org.termwise.site.document.Block;
import org.termwise.site.document.Page;
import org.termwise.site.document.Prose;
import org.termwise.site.document.ProseWriter;
import org.termwise.site.document.StudyCard;
import org.termwise.site.pages.common.Wording;
import org.termwise.study.LabelledSolver;
import org.termwise.study.Study;

/** The first screen: does the paper reproduce, and how far can each method be trusted? */
public final class OverviewPage {
    /** One state this many times another would flatten it on a common axis. */
    private static final double COMPARABLE = 30;

    private static final int MOST_CURVES = 16;

    private OverviewPage() {}

    static List<Block> of(StudyReport report) {
        Study study = report.study();
        Trust trust = new Trust(study, report.base());
        boolean checked = report.audit().counts().total() > 0;
        List<Block> blocks = new ArrayList<>(
                checked ? finding(report.audit()) : List.of(new Block.Paragraph(Block.Tone.LEAD, trust.answer())));
        if (!checked && !report.audit().finding().isEmpty()) {
            blocks.add(Block.paragraph(
                    "{} {}",
                    String.join(" ", report.audit().finding()),
                    Prose.link(Prose.text("See why."), Page.Tab.PAPER_CHECK.file())));
        }
        blocks.addAll(Trust.warnings(report.check().warnings()));
        List<Block> methods =
                new ArrayList<>(checked ? List.of(new Block.Paragraph(Block.Tone.PLAIN, trust.answer())) : List.of());
        methods.addAll(otherSets(study));
        methods.addAll(trust.table());
        methods.add(trust.reference());
        blocks.addAll(
                checked
                        ? List.of(new Block.Section("methods", Prose.text("How far each method holds"), methods))
                        : methods);
        List<Block> about = List.of(new Block.Markdown(study.summary()), solution(study, report.base()));
        blocks.add(new Block.Section(
                "summary", Prose.text(study.summary().isBlank() ? "The solution" : "The study"), about));
        if (!study.notes().isBlank()) {
            blocks.add(new Block.Section("notes", Prose.text("Notes"), List.of(new Block.Markdown(study.notes()))));
        }
        return blocks;
    }

    private static List<Block> otherSets(Study study) {
        int others = study.sets().size() - 1;
        if (others == 0 || study.solvers().isEmpty()) {
            return List.of();
        }
        return List.of(Block.paragraph(
                "That is for the base set of values. The {} also has {}.",
                Prose.link(Prose.text("Accuracy page"), Page.Tab.ACCURACY.file()),
                others == 1 ? "the other set" : "the other " + others + " sets"));
    }

    private static List<Block> finding(Audit audit) {
        List<String> sentences = audit.finding();
        Prose causes = Prose.text(String.join(" ", sentences.subList(1, sentences.size())));
        Prose link = Prose.link(Prose.text("See each printed number beside ours."), Page.Tab.PAPER_CHECK.file());
        return List.of(
                new Block.Paragraph(Block.Tone.LEAD, Prose.text(sentences.get(0))),
                Block.Tally.of(audit.counts()),
                new Block.Paragraph(Block.Tone.PLAIN, Prose.join(" ", List.of(causes, link))));
    }

    /** What the site's index says of the study. */
    public static StudyCard card(StudyReport report, boolean needsKatex) {
        Study study = report.study();
        List<String> labels =
                study.solvers().stream().map(LabelledSolver::label).toList();
        String facts = Stream.of(
                        Wording.count(study.base().dimension(), "state"),
                        study.sets().values().stream().anyMatch(Problem::isFractional) ? "Caputo derivative" : "",
                        labels.size() > 8 ? Wording.count(labels.size(), "solver") : String.join(", ", labels))
                .filter(fact -> !fact.isEmpty())
                .collect(Collectors.joining(" · "));
        Counts counts = report.audit().counts();
        List<String> finding = new ArrayList<>(report.audit().finding());
        if (counts.total() == 0) {
            finding.add(ProseWriter.PLAIN.write(new Trust(study, report.base()).answer()));
        }
        if (!report.check().warnings().isEmpty()) {
            finding.add("The reference comes with a warning.");
        }
        return new StudyCard(
                study.name(),
                study.title(),
                study.source().map(Citation::brief).orElse(""),
                facts,
                String.join(" ", finding),
                counts,
                needsKatex);
    }

    private static Block solution(Study study, SetReport set) {
        List<String> states = set.problem().states();
        int shown = Math.min(states.size(), MOST_CURVES);
        Samples curves = set.curves();
        DoubleSummaryStatistics sizes = IntStream.range(0, shown)
                .mapToDouble(curves::largest)
                .filter(size -> size > 0)
                .summaryStatistics();
        boolean scaled = sizes.getMax() > COMPARABLE * sizes.getMin();
        Formula axis = shown == 1
                ? Wording.axis(study, states.get(0))
                : Formulas.words(scaled ? "% of the state’s largest value" : "Value");
        LineChart chart = Wording.overTime(study, axis);
        for (int i = 0; i < shown; i++) {
            double unit = scaled && curves.largest(i) > 0 ? curves.largest(i) / 100 : 1;
            chart.curve(
                    Wording.axis(study, states.get(i)),
                    Pen.numbered(i),
                    set.grid(),
                    Arrays.stream(curves.of(i)).map(value -> value / unit).toArray());
        }
        Prose caption = Prose.of(
                "The reference solution{}{}.{}",
                shown < states.size() ? " for the first " + shown + " states" : "",
                Wording.inSet(study, set.name()),
                scaled ? " The states differ widely in size, so each is drawn against its own largest value." : "");
        return new Block.Figure("solution", caption, chart.draw());
    }
}
