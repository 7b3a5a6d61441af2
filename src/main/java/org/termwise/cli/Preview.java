package org.termwise.cli;

import java.util.concurrent.TimeUnit;

/** What the browser should be showing. The builder sets it, and the server's threads wait for it to change. */
final class Preview {
    /**
     * @param edition changes whenever the pages must be loaded again
     * @param errors of the last build; empty if it succeeded
     */
    record State(long edition, String errors) {}

    /** From the clock, so a page left open also reloads when the server is started again. */
    private State state = new State(System.currentTimeMillis(), "");

    synchronized State state() {
        return state;
    }

    /** Takes the outcome of a build, and tells whether it is news. */
    synchronized boolean show(String errors, boolean siteChanged) {
        boolean news = siteChanged || !errors.equals(state.errors());
        if (news) {
            state = new State(state.edition() + 1, errors);
            notifyAll();
        }
        return news;
    }

    /** The current edition, as soon as it is not the one that a page has, or when the time is up. */
    synchronized long awaitOtherThan(String edition, long millis) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        while (edition.equals(Long.toString(state.edition())) && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return state.edition();
    }
}
