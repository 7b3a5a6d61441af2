package org.termwise.analysis;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.termwise.analysis.numeric.Budget;
import org.termwise.expr.Expr;
import org.termwise.expr.algebra.Polynomial;

/** A result, or the reason why there is none. */
public sealed interface Answer<T> {
    Optional<T> value();

    /** The next step's answer, or this one's reason. */
    <U> Answer<U> then(Function<T, Answer<U>> next);

    static <T> Answer<T> found(T result) {
        return new Found<>(result);
    }

    static <T> Answer<T> missing(String reason, Expr... formulas) {
        return new Missing<>(Reason.of(reason, formulas));
    }

    /** Runs one part of the analysis, whose failure must not stop the build. */
    static <T> Answer<T> attempt(Supplier<Answer<T>> part) {
        try {
            return part.get();
        } catch (Polynomial.TooLarge | Budget.Exhausted | StackOverflowError tooLarge) {
            return missing("The model is too large: this part of the analysis reached its limit.");
        } catch (RuntimeException failure) {
            return missing("The computation broke down on this model.");
        }
    }

    /** The same, for a part that is simply left out if it fails. */
    static <T> Optional<T> tried(Supplier<T> part) {
        return attempt(() -> found(part.get())).value();
    }

    record Found<T>(T result) implements Answer<T> {
        @Override
        public Optional<T> value() {
            return Optional.of(result);
        }

        @Override
        public <U> Answer<U> then(Function<T, Answer<U>> next) {
            return attempt(() -> next.apply(result));
        }
    }

    record Missing<T>(Reason reason) implements Answer<T> {
        @Override
        public Optional<T> value() {
            return Optional.empty();
        }

        @Override
        public <U> Answer<U> then(Function<T, Answer<U>> next) {
            return new Missing<>(reason);
        }
    }
}
