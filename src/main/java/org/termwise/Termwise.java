package org.termwise;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.termwise.report.StudyReport;
import org.termwise.site.output.OutputException;
import org.termwise.site.output.SiteFolder;
import org.termwise.study.StudyException;

/**
 * Builds a site from study files, or checks them. This class and {@link TermwiseException} are the whole Java API:
 * every other class may change. An instance is immutable, and reads its files afresh at each call.
 *
 * <pre>{@code
 * Termwise.of(List.of(Path.of("studies"))).build(Path.of("site-output"));
 * }</pre>
 */
public final class Termwise {
    /** Hears how a run is going. The calls may come from several threads. */
    public interface Listener {
        /** So many of the studies are finished. */
        default void progress(int done, int total) {}

        /** Another build is writing to the same folder, and this one waits for it. */
        default void waiting() {}
    }

    /**
     * A finished build.
     *
     * @param built how many of the studies were solved; the pages of the others were up to date
     * @param changed whether any file of the site was written or deleted
     * @param inputs every file that the site was made from
     */
    public record Built(int studies, int built, boolean changed, List<String> warnings, List<Path> inputs) {}

    /**
     * The check of one study.
     *
     * @param findings sentences for a person, on each solver and on each thing that the paper prints
     * @param agree how many printed numbers match or are close
     */
    public record Checked(
            String name, List<String> findings, int agree, int differ, int undecided, List<String> warnings) {}

    private final List<Path> paths;
    private final Optional<Path> templates;
    private final boolean useCache;
    private final Listener listener;

    private Termwise(List<Path> paths, Optional<Path> templates, boolean useCache, Listener listener) {
        this.paths = paths;
        this.templates = templates;
        this.useCache = useCache;
        this.listener = listener;
    }

    /** Works on these study files and folders of them. */
    public static Termwise of(List<Path> paths) {
        return new Termwise(List.copyOf(paths), Optional.empty(), true, new Listener() {});
    }

    /** A file in this folder replaces the built-in template, style sheet or script of the same name. */
    public Termwise withTemplates(Path folder) {
        return new Termwise(paths, Optional.of(folder), useCache, listener);
    }

    /** Solves every study, even one whose pages are up to date. */
    public Termwise withoutCache() {
        return new Termwise(paths, templates, false, listener);
    }

    public Termwise withListener(Listener listener) {
        return new Termwise(paths, templates, useCache, listener);
    }

    /**
     * Makes the folder hold the site of these studies, and leaves the rest of its files alone.
     *
     * @throws TermwiseException if there is a mistake in the input, or the folder cannot be written
     */
    public Built build(Path folder) {
        Sources sources = Sources.read(paths, templates);
        try (SiteFolder output = SiteFolder.open(folder, listener::waiting)) {
            Publisher publisher = new Publisher(sources, output, useCache);
            List<Publisher.Entry> entries = Workers.map(sources.studies(), listener, publisher::study);
            publisher.index(entries);
            return publisher.commit(entries);
        } catch (StudyException | OutputException e) {
            throw new TermwiseException(e);
        }
    }

    /**
     * Solves the studies and judges what their papers print. Writes nothing.
     *
     * @throws TermwiseException if there is a mistake in the input
     */
    public List<Checked> check() {
        Sources sources = Sources.read(paths, templates);
        return Workers.map(sources.studies(), listener, file -> Findings.of(file, StudyReport.check(file.study())));
    }
}
