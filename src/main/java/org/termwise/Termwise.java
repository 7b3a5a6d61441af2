package org.termwise;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.termwise.report.StudyReport;
import org.termwise.site.output.KnownChecksums;
import org.termwise.site.output.OutputException;
import org.termwise.site.output.SiteFolder;
import org.termwise.study.StudyException;

/**
 * Builds a site from study files, or checks them. This class and {@link TermwiseException} are the whole Java API:
 * every other class may change. An instance is immutable, and sees its files as they are at each call.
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
     * @param removed the studies that the folder held and the site no longer has
     * @param changed whether any file of the site was written or deleted
     * @param inputs every file that the site was made from
     */
    public record Built(
            int studies, int built, List<String> removed, boolean changed, List<String> warnings, List<Path> inputs) {}

    /**
     * The check of one study.
     *
     * @param findings sentences for a person: the finding, then each thing that the paper prints and each solver
     * @param agree how many printed numbers match or are close
     */
    public record Checked(
            String name, List<String> findings, int agree, int differ, int undecided, List<String> warnings) {}

    /** Spares later calls the work on files that have not changed. */
    private record Memory(KnownStudies studies, KnownChecksums checksums) {}

    private final List<Path> paths;
    private final Optional<Path> templates;
    private final boolean useCache;
    private final Listener listener;
    private final Memory memory;

    private Termwise(List<Path> paths, Optional<Path> templates, boolean useCache, Listener listener, Memory memory) {
        this.paths = paths;
        this.templates = templates;
        this.useCache = useCache;
        this.listener = listener;
        this.memory = memory;
    }

    /** Works on these study files and folders of them. */
    public static Termwise of(List<Path> paths) {
        return new Termwise(
                List.copyOf(paths),
                Optional.empty(),
                true,
                new Listener() {},
                new Memory(new KnownStudies(), new KnownChecksums()));
    }

    /** A file in this folder replaces the built-in template, style sheet or script of the same name. */
    public Termwise withTemplates(Path folder) {
        return new Termwise(paths, Optional.of(folder), useCache, listener, memory);
    }

    /** Solves every study, even one whose pages are up to date. */
    public Termwise withoutCache() {
        return new Termwise(paths, templates, false, listener, memory);
    }

    public Termwise withListener(Listener listener) {
        return new Termwise(paths, templates, useCache, listener, memory);
    }

    /**
     * Makes the folder hold the site of these studies, and leaves the rest of its files alone.
     *
     * @throws TermwiseException if there is a mistake in the input, or the folder cannot be written
     */
    public Built build(Path folder) {
        Sources sources = Sources.read(paths, templates, memory.studies());
        try (SiteFolder output =
                SiteFolder.open(folder, useCache ? memory.checksums() : new KnownChecksums(), listener::waiting)) {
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
        Sources sources = Sources.read(paths, templates, memory.studies());
        return Workers.map(sources.studies(), listener, file -> Findings.of(file, StudyReport.check(file.study())));
    }
}
