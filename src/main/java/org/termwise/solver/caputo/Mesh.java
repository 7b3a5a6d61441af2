package org.termwise.solver.caputo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.termwise.solver.Solution;

/** The accepted cells, in order of time. */
final class Mesh {
    /** A blow-up is told from the growth between these numbers of cell widths before the end. */
    private static final double NEAR = 0x1p10;

    private static final double FAR = 0x1p20;

    /** Cells halve toward a blow-up, so a mesh with fewer ended for another reason. */
    private static final int FEWEST_CELLS = 20;

    private record Piece(double origin, double[] atOrigin, double offset, double width, double[][] values) {}

    private final double start;
    private final double[] initial;
    private final List<Piece> pieces = new ArrayList<>();

    Mesh(double start, double[] initial) {
        this.start = start;
        this.initial = initial;
    }

    void add(Branch branch, Cell cell) {
        double[] atOrigin = cell.offset() == 0 || pieces.isEmpty()
                ? Arrays.copyOf(branch.initial(), initial.length)
                : pieces.get(pieces.size() - 1).atOrigin();
        double[][] values = Arrays.copyOf(cell.values(), initial.length);
        pieces.add(new Piece(branch.origin(), atOrigin, cell.offset(), cell.width(), values));
    }

    int size() {
        return pieces.size();
    }

    /** The first state that is growing without bound at the end of the mesh, if any. */
    OptionalInt unbounded() {
        if (pieces.size() < FEWEST_CELLS) {
            return OptionalInt.empty();
        }
        double[] last = before(0);
        double[] near = before(NEAR);
        double[] far = before(FAR);
        // Towards a finite limit the gains would shrink; even a logarithm keeps them equal.
        return IntStream.range(0, last.length)
                .filter(i -> {
                    double gain = Math.abs(last[i]) - Math.abs(near[i]);
                    return Math.abs(last[i]) > 1e100
                            || (gain > 0.05 * Math.abs(last[i]) && gain > 0.7 * (Math.abs(near[i]) - Math.abs(far[i])));
                })
                .findFirst();
    }

    private double[] before(double widths) {
        int index = pieces.size() - 1;
        double distance = widths * pieces.get(index).width();
        while (index > 0 && distance > pieces.get(index).width()) {
            distance -= pieces.get(index--).width();
        }
        Piece piece = pieces.get(index);
        return GaussRule.evaluate(piece.values(), Math.max(0, 1 - distance / piece.width()));
    }

    Solution solution(double end, Optional<String> failure, List<String> remarks) {
        return new Piecewise(start, initial, List.copyOf(pieces), end, failure, List.copyOf(remarks));
    }

    private record Piecewise(
            double start,
            double[] initial,
            List<Piece> pieces,
            double end,
            Optional<String> failure,
            List<String> remarks)
            implements Solution {
        @Override
        public double[] at(double t) {
            if (t == start) {
                return initial.clone();
            }
            if (pieces.isEmpty() || !(t > start && t <= end + 4 * Math.ulp(end))) {
                return new Solution.Failed(initial.length, "").at(t);
            }
            Piece piece = pieceAt(t);
            double time = t - piece.origin();
            // Just after a switch the solution moves like time^α, so a rounding error in the time would show.
            if (time <= 4 * Math.ulp(t)) {
                return piece.atOrigin().clone();
            }
            return GaussRule.evaluate(piece.values(), Math.min(1, (time - piece.offset()) / piece.width()));
        }

        private Piece pieceAt(double t) {
            int low = 0;
            int high = pieces.size();
            while (high - low > 1) {
                int middle = (low + high) >>> 1;
                if (t - pieces.get(middle).origin() >= pieces.get(middle).offset()) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return pieces.get(low);
        }
    }
}
