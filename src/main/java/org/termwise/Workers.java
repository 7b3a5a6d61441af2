package org.termwise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.termwise.site.output.OutputException;
import org.termwise.study.StudyException;

/** Does one job for each study, several at a time. Only the jobs in hand hold solutions and pages in memory. */
final class Workers {
    private static final long HEAP_FOR_ONE_STUDY = 200L << 20;

    private final Termwise.Listener listener;
    private final int total;
    private int done;

    private Workers(Termwise.Listener listener, int total) {
        this.listener = listener;
        this.total = total;
    }

    /** The results are in the order of the studies. No job is still running when this returns or throws. */
    static <T> List<T> map(List<StudyFile> studies, Termwise.Listener listener, Function<StudyFile, T> job) {
        Workers workers = new Workers(listener, studies.size());
        listener.progress(0, studies.size());
        ExecutorService pool = Executors.newFixedThreadPool(threads());
        Map<Path, CompletableFuture<T>> jobs = new HashMap<>();
        // A long file is usually a long job, and one that starts last leaves the other cores idle.
        studies.stream()
                .sorted(Comparator.comparingInt(
                        study -> -study.study().files().get(0).bytes().length))
                .forEachOrdered(study ->
                        jobs.put(study.path(), CompletableFuture.supplyAsync(() -> workers.run(job, study), pool)));
        pool.shutdown();
        return results(studies.stream()
                .map(study -> Objects.requireNonNull(jobs.get(study.path())))
                .toList());
    }

    private static int threads() {
        Runtime runtime = Runtime.getRuntime();
        return (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_FOR_ONE_STUDY));
    }

    private <T> T run(Function<StudyFile, T> job, StudyFile study) {
        try {
            return job.apply(study);
        } catch (StudyException | OutputException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            throw new StudyException(List.of(Mistakes.at(
                    study.path(),
                    "this study reached the limit of Java's memory",
                    "Ask for fewer rows, sets or solvers, or give Java more memory, as with -Xmx2g.")));
        } catch (RuntimeException | StackOverflowError e) {
            throw new IllegalStateException("while working on " + study.path(), e);
        } finally {
            count();
        }
    }

    private synchronized void count() {
        listener.progress(++done, total);
    }

    private static <T> List<T> results(List<CompletableFuture<T>> jobs) {
        List<T> results = new ArrayList<>();
        List<RuntimeException> failures = new ArrayList<>();
        Mistakes mistakes = new Mistakes();
        for (CompletableFuture<T> job : jobs) {
            try {
                results.add(job.join());
            } catch (CompletionException e) {
                if (e.getCause() instanceof StudyException mistake) {
                    mistakes.add(mistake);
                } else {
                    failures.add(e.getCause() instanceof RuntimeException cause ? cause : e);
                }
            }
        }
        mistakes.throwIfAny();
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
        return results;
    }
}
