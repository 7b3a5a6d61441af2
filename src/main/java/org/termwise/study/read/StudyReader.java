package org.termwise.study.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.termwise.expr.Expr;
import org.termwise.study.Diagnostic;
import org.termwise.study.InputFile;
import org.termwise.study.Published;
import org.termwise.study.RecoverJob;
import org.termwise.study.Source;
import org.termwise.study.Study;
import org.termwise.study.StudyException;
import org.termwise.study.Sweep;
import org.termwise.study.text.Budget;
import org.termwise.study.text.Encodings;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Located;
import org.termwise.study.text.Mistake;
import org.termwise.study.text.Mistakes;
import org.termwise.study.text.SourceText;
import org.termwise.study.yaml.Node;
import org.termwise.study.yaml.YamlTree;

/** Reads a study file. Every mistake in it is reported in one {@link StudyException}. */
public final class StudyReader {
    private static final double DEFAULT_ACCURACY = 1e-4;
    private static final Pattern ENDING = Pattern.compile("(?i)\\.ya?ml$");

    private final String name;
    private final StudyFolder folder;
    private final Mistakes mistakes;

    private StudyReader(String name, StudyFolder folder, Mistakes mistakes) {
        this.name = name;
        this.folder = folder;
        this.mistakes = mistakes;
    }

    public static Study read(Path file) {
        try {
            return read(
                    file.toString(),
                    new InputFile(String.valueOf(file.getFileName()), StudyFolder.bytes(file)),
                    Optional.of(file));
        } catch (IOException failure) {
            throw new StudyException(List.of(new Diagnostic(
                    file.toString(),
                    0,
                    0,
                    "",
                    "cannot read this study: " + StudyFolder.reason(failure),
                    "Check its path and its permissions.")));
        }
    }

    /** Reads a study that is not on disk, and so can name no table file. */
    public static Study read(String name, String text) {
        String file = ENDING.matcher(name).find() ? name : name + ".yaml";
        return read(file, new InputFile(file, text.getBytes(StandardCharsets.UTF_8)), Optional.empty());
    }

    private static Study read(String shown, InputFile file, Optional<Path> path) {
        Mistakes mistakes = new Mistakes(shown);
        StudyReader reader =
                new StudyReader(ENDING.matcher(file.path()).replaceFirst(""), new StudyFolder(path, file), mistakes);
        return mistakes.attempt(() -> {
                    Limits.FILE_BYTES.check(
                            file.bytes().length,
                            new SourceText(shown, "").at(0),
                            "Move long tables to files of their own.");
                    return reader.study(YamlTree.read(Encodings.decode(shown, file.bytes()), mistakes));
                })
                .orElseThrow(mistakes::refusal);
    }

    private Study study(Node root) {
        Fields study = fields(root);
        Optional<String> title = study.required("title", "SIR with births", Nodes::line);
        Optional<Source> source = study.optional(
                        "source", Optional.<Source>empty(), node -> SourceReader.read(node, mistakes))
                .flatMap(read -> read);
        String summary = study.text("summary");
        String notes = study.text("notes");
        Fields modelFields = section(study, "model", "{equations: {y: -k*y}}", Section.MODEL)
                .orElseGet(() -> nothing(study, Section.MODEL));
        String modelNotes = modelFields.text("notes");
        Declarations declarations = Declarations.read(study, modelFields, mistakes);
        Expressions expressions = new Expressions(declarations.names(), mistakes);
        Optional<Fields> time = section(study, "time", "{end: 10, step: 1}", Section.TIME);
        Context context = new Context(
                mistakes,
                declarations.names(),
                expressions,
                time.flatMap(fields -> fields.optional("start", 0.0, expressions::number)));
        Optional<double[]> rows = mistakes.attempt(() -> TimeReader.rows(Mistake.need(time), context));
        Optional<Double> accuracy = study.optional("accuracy", DEFAULT_ACCURACY, expressions::positive);

        ModelReader model = new ModelReader(modelFields, declarations, context);
        Optional<Map<String, String>> labels = mistakes.attempt(model::labels);
        Optional<List<String>> infected = model.infected();
        Optional<Map<String, Expr>> newInfections = mistakes.attempt(() -> model.newInfections(infected));
        Optional<SetsReader> setsRead = mistakes.attempt(() -> new SetsReader(study, declarations, model, context));
        SolversReader solvers = new SolversReader(study.get("solvers"), context);
        SetsReader sets = Mistake.need(setsRead);
        mistakes.check(() -> checkSize(
                sets.count()
                        * solvers.labels().size()
                        * context.names().quantities().size(),
                rows,
                study));

        Budget budget = new Budget(
                solvers.labels().size(),
                solvers.solvers(),
                rows.map(times -> times[times.length - 1] - Mistake.need(context.start()))
                        .orElse(0.0));
        mistakes.check(() -> budget.spendOnSets(sets.count(), study.get("sets")));
        SweepReader sweepReader = new SweepReader(context, sets, solvers, budget);
        List<Sweep> sweeps =
                each(labelled(study, "sweeps", Limits.SWEEPS), (label, entry) -> sweepReader.read(label, entry, rows));
        Map<String, Node.Entry> items =
                Nodes.labelled(study.get("published"), "Table 3: {...}", Limits.PUBLISHED_ITEMS, mistakes);
        List<Published> published = each(items, new PublishedReader(context, sets, solvers, budget, folder)::read);
        List<RecoverJob> recover = each(
                labelled(study, "recover", Limits.RECOVER_JOBS),
                new RecoverReader(context, sets, solvers, items.keySet(), published)::read);
        if (mistakes.any()) {
            throw Mistake.alreadyReported();
        }
        warnOfUnused(declarations, expressions);
        return new Study(
                name,
                title.orElseThrow(),
                source,
                summary,
                notes,
                model.model().orElseThrow(),
                modelNotes,
                labels.orElseThrow(),
                infected.orElseThrow(),
                newInfections.orElseThrow(),
                sets.problems(),
                rows.orElseThrow(),
                accuracy.orElseThrow(),
                solvers.solvers(),
                sweeps,
                published,
                recover,
                folder.files(),
                mistakes.warnings());
    }

    private Fields fields(Node root) {
        if (!(root instanceof Node.Mapping mapping)) {
            throw (root.isEmpty() ? root.place().source().at(0) : root)
                    .mistake(
                            root.isEmpty()
                                    ? "the file is empty"
                                    : "this is not a study: it has no 'key: value' lines at its top level",
                            "A study needs title, model, initial and time. 'termwise init' writes an example.");
        }
        for (Node.Entry entry : mapping.entries()) {
            // A later format may have other keys, which are no mistakes.
            if (entry.key().text().equalsIgnoreCase("format")
                    && !Nodes.text(entry.value()).matches("1(?:\\.0)?")) {
                throw entry.value()
                        .mistake(
                                "this version of Termwise reads only format 1",
                                "Write format: 1, or use a newer Termwise.");
            }
        }
        return new Fields(root, root, Section.STUDY, mistakes);
    }

    private Optional<Fields> section(Fields study, String key, String example, Section section) {
        return mistakes.attempt(() -> new Fields(study.required(key, example), section, mistakes));
    }

    private Fields nothing(Fields study, Section section) {
        return new Fields(study, new Node.Mapping(study.place(), List.of()), section, mistakes);
    }

    private Map<String, Node.Entry> labelled(Fields study, String key, Limits limit) {
        return mistakes.attempt(() -> Nodes.labelled(study.get(key), "A name: {...}", limit, mistakes))
                .orElse(Map.of());
    }

    private <T> List<T> each(Map<String, Node.Entry> entries, BiFunction<String, Node.Entry, T> reading) {
        return mistakes.those(entries.entrySet(), entry -> reading.apply(entry.getKey(), entry.getValue()));
    }

    private static void checkSize(int curves, Optional<double[]> rows, Fields study) {
        Limits.CURVES.check(
                curves,
                study.entry("sets")
                        .or(() -> study.entry("solvers"))
                        .map(Located::place)
                        .orElse(study.place()),
                "Split the study in two.");
        Limits.TABLE_VALUES.check(
                (double) curves * Mistake.need(rows).length,
                study.get("time"),
                "Choose fewer rows, or split the study in two.");
    }

    private void warnOfUnused(Declarations declarations, Expressions expressions) {
        declarations.parameters().forEach((parameter, entry) -> {
            if (!expressions.isUsed(parameter)) {
                mistakes.warn(
                        entry,
                        "nothing uses the parameter " + parameter,
                        "Check the equations for a missing term, or remove it.");
            }
        });
    }
}
