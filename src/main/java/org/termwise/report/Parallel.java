package org.termwise.report;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs independent parts of one study on the cores that are free. The results keep their order. */
public final class Parallel {
    private Parallel() {}

    public static <T, R> List<R> map(List<T> items, Function<T, R> job) {
        return items.parallelStream().map(job).toList();
    }

    /** Runs two jobs at once, and joins their results. */
    static <A, B, R> R both(Supplier<A> first, Supplier<B> second, BiFunction<A, B, R> join) {
        ForkJoinTask<B> forked = ForkJoinTask.adapt((Callable<B>) second::get).fork();
        try {
            return join.apply(first.get(), forked.join());
        } finally {
            // Nothing may go on running after a failure of the first.
            forked.quietlyJoin();
        }
    }
}
