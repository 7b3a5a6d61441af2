package org.termwise.series;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** How fast the coefficients of a series fall. */
public final class Decay {
    private Decay() {}

    /**
     * The x at which the largest of the earlier terms |cₖ| xᵏ equals the largest of the later ones, for k from
     * {@code from} up to but not including {@code to}. Unlike a ratio of neighbours, it is not upset by coefficients
     * that vanish or oscillate. Empty if fewer than two are not zero.
     */
    public static OptionalDouble balancingScale(double[] c, int from, int to) {
        int[] present = IntStream.range(from, to).filter(k -> c[k] != 0).toArray();
        if (present.length < 2) {
            return OptionalDouble.empty();
        }
        double[] logs = Arrays.stream(present)
                .mapToDouble(k -> StrictMath.log(Math.abs(c[k])))
                .toArray();
        int half = present.length / 2;
        double least = Double.POSITIVE_INFINITY;
        for (int late = half; late < present.length; late++) {
            double most = Double.NEGATIVE_INFINITY;
            for (int early = 0; early < half; early++) {
                most = Math.max(most, (logs[early] - logs[late]) / (present[late] - present[early]));
            }
            least = Math.min(least, most);
        }
        return OptionalDouble.of(StrictMath.exp(least));
    }
}
