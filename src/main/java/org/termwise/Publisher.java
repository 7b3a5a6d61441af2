package org.termwise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.termwise.report.StudyReport;
import org.termwise.site.Introduction;
import org.termwise.site.RenderedStudy;
import org.termwise.site.Site;
import org.termwise.site.Theme;
import org.termwise.site.document.StudyCard;
import org.termwise.site.output.Part;
import org.termwise.site.output.SiteFolder;
import org.termwise.study.Study;
import org.termwise.study.StudyException;

/** Fills the output folder: keeps each part of the last build that is still right, and makes the others. */
final class Publisher {
    private static final String STUDY = "study/";
    private static final String CARD = "card";
    private static final String WARNINGS = "warnings";

    /** A study's part of the site, and whether this build made it. */
    record Entry(StudyFile file, Part part, boolean built) {}

    private final Sources sources;
    private final SiteFolder output;
    private final boolean useCache;
    private final String settings;
    private @Nullable Site site;

    Publisher(Sources sources, SiteFolder output, boolean useCache) {
        this.sources = sources;
        this.output = output;
        this.useCache = useCache;
        CacheKey key = new CacheKey().add(Fingerprint.OF_THIS_PROGRAM).add(sources.introduction());
        sources.templates().texts().forEach((name, text) -> key.add(name).add(text));
        settings = key.finish();
    }

    Entry study(StudyFile file) {
        Study study = file.study();
        CacheKey inputs = new CacheKey().add(settings).add(study.name());
        study.files().forEach(input -> inputs.add(input.path()).add(input.bytes()));
        String key = inputs.finish();
        String name = STUDY + study.name();
        Optional<Part> kept = keep(name, key);
        return new Entry(file, kept.orElseGet(() -> make(name, key, study)), kept.isEmpty());
    }

    private Part make(String name, String key, Study study) {
        StudyReport report = StudyReport.of(study);
        RenderedStudy pages = render(site -> site.study(report));
        Map<String, List<String>> notes = Map.of(CARD, List.of(pages.card().toJson()), WARNINGS, report.warnings());
        Map<String, byte[]> files = new HashMap<>();
        pages.files().forEach((path, bytes) -> files.put(study.name() + "/" + path, bytes));
        return output.stage(name, key, notes, files);
    }

    /** The way in, and the files that all pages share. */
    void index(List<Entry> entries) {
        List<String> cards = entries.stream()
                .flatMap(entry -> entry.part().note(CARD).stream())
                .toList();
        CacheKey inputs = new CacheKey().add(settings);
        cards.forEach(inputs::add);
        String key = inputs.finish();
        if (keep("index", key).isEmpty()) {
            List<StudyCard> read = cards.stream().map(StudyCard::fromJson).toList();
            output.stage("index", key, Map.of(), render(site -> site.shared(read)));
        }
    }

    Termwise.Built commit(List<Entry> entries) {
        SiteFolder.Outcome outcome = output.commit(sources.files());
        List<String> warnings = new ArrayList<>(sources.templates().warnings());
        entries.forEach(
                entry -> warnings.addAll(entry.file().warnings(entry.part().note(WARNINGS))));
        outcome.spared()
                .forEach(file -> warnings.add(
                        file + ": warning: the site no longer has this file, but it stays because someone changed it"));
        int built = (int) entries.stream().filter(Entry::built).count();
        List<String> removed = outcome.dropped().stream()
                .filter(name -> name.startsWith(STUDY))
                .map(name -> name.substring(STUDY.length()))
                .toList();
        return new Termwise.Built(
                entries.size(), built, removed, outcome.changed(), List.copyOf(warnings), sources.files());
    }

    private Optional<Part> keep(String name, String key) {
        return useCache ? output.keep(name, key) : Optional.empty();
    }

    private <T> T render(Function<Site, T> work) {
        try {
            return work.apply(site());
        } catch (StudyException e) {
            throw sources.templates().locate(e);
        }
    }

    /** Made on first use: a build with nothing to do never loads the template engine. */
    private synchronized Site site() {
        if (site == null) {
            site = new Site(Theme.of(sources.templates().texts()), Introduction.of(sources.introduction()));
        }
        return site;
    }
}
