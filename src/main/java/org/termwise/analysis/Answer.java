package org.termwise.analysis;

import java.util.Optional;

/** A result, or the reason why there is none. */
public sealed interface Answer<T> {
    Optional<T> value();

    static <T> Answer<T> found(T result) {
        return new Found<>(result);
    }

    static <T> Answer<T> missing(Reason reason) {
        return new Missing<>(reason);
    }

    record Found<T>(T result) implements Answer<T> {
        @Override
        public Optional<T> value() {
            return Optional.of(result);
        }
    }

    record Missing<T>(Reason reason) implements Answer<T> {
        @Override
        public Optional<T> value() {
            return Optional.empty();
        }
    }
}
