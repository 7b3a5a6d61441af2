package org.termwise.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.termwise.analysis.numeric.Budget;
import org.termwise.analysis.numeric.Elimination;
import org.termwise.analysis.numeric.Elimination.Dependency;
import org.termwise.analysis.numeric.Field;
import org.termwise.analysis.numeric.Matrices;
import org.termwise.analysis.numeric.Newton;
import org.termwise.expr.algebra.Monomial;
import org.termwise.model.Problem;
import org.termwise.solver.numeric.Vectors;

/**
 * Looks for the non-negative equilibria of one set by Newton's method from seeded starts. It goes face by face: a face
 * is a choice of states that stay 0 once they are 0, such as those of one strain.
 */
final class EquilibriumSearch {
    private static final int MOST_FACES = 16;
    private static final int STARTS_PER_FACE = 8;
    private static final int PLAIN_STARTS = 8;
    private static final double SAME = 1e-5;

    private final Problem problem;
    private final Field field;
    private final List<Dependency> laws;
    private final Newton newton;
    private final Random random = new Random(1);
    private final List<double[]> found = new ArrayList<>();

    private EquilibriumSearch(Problem problem, Field field, List<Dependency> laws) {
        this.problem = problem;
        this.field = field;
        this.laws = laws;
        newton = new Newton(field, laws, problem.initial());
    }

    static Answer<Equilibria> in(
            Problem problem, Equations equations, List<String> infected, Optional<double[]> free, long allowance) {
        Field field = new Field(problem.rates(), problem.start(), new Budget(allowance));
        if (field.dependsOnTime()) {
            return Answer.missing("The equations depend on the time, so equilibria are not sought.");
        }
        List<Dependency> laws = conservedTotals(problem, equations, field.budget());
        EquilibriumSearch search = new EquilibriumSearch(problem, field, laws);
        boolean finished = search.run(free);
        // Judging has a budget of its own, so that what a long search found is not lost.
        EquilibriumJudge judge = new EquilibriumJudge(problem, laws, infected, new Budget(allowance));
        return Answer.found(judge.list(free, search.found, finished));
    }

    /** The weights under which like terms cancel between equations of one order. */
    private static List<Dependency> conservedTotals(Problem problem, Equations equations, Budget budget) {
        List<Map<Monomial, Double>> rows = problem.states().stream()
                .map(state -> equations.terms().collect(equations.expanded(state), problem, budget))
                .toList();
        List<Monomial> columns =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        budget.spend((long) rows.size() * rows.size() * (rows.size() + columns.size()));
        double[][] matrix = rows.stream()
                .map(row -> columns.stream()
                        .mapToDouble(column -> row.getOrDefault(column, 0.0))
                        .toArray())
                .toArray(double[][]::new);
        double[] orders = problem.orders();
        return new Elimination(matrix)
                .dependencies().stream()
                        .filter(law -> IntStream.range(0, orders.length)
                                .allMatch(i -> law.weights()[i] == 0 || orders[i] == orders[law.row()]))
                        .toList();
    }

    /** Returns whether the budget sufficed. */
    private boolean run(Optional<double[]> free) {
        double[] typical = problem.initial();
        Arrays.setAll(typical, i -> Math.max(Math.abs(typical[i]), free.isPresent() ? free.get()[i] : 0));
        double largest = Vectors.largest(typical) > 0 ? Vectors.largest(typical) : 1;
        Arrays.setAll(typical, i -> typical[i] > 0 ? typical[i] : largest / 100);
        // An outbreak starts far below its endemic level, so every other start has all states of one size.
        double[] level = new double[typical.length];
        Arrays.fill(level, largest / typical.length);
        try {
            newton.from(problem.initial()).ifPresent(this::keep);
            for (BitSet face : faces(typical)) {
                for (int count = 0; count < STARTS_PER_FACE; count++) {
                    double[] start = scattered(count % 2 == 0 ? level : typical, face, count - count % 2);
                    newton.positiveFrom(count % 4 < 2 ? newton.relaxed(start) : start)
                            .ifPresent(this::keep);
                }
            }
            for (int count = 0; count < PLAIN_STARTS; count++) {
                newton.from(scattered(typical, everyState(), count / 2.0)).ifPresent(this::keep);
            }
            // A scattered start can jump past the nearest of a row of equilibria, such as a pendulum's top.
            for (int multiple = 2; multiple <= PLAIN_STARTS; multiple++) {
                int factor = multiple;
                newton.from(Arrays.stream(typical).map(value -> factor * value).toArray())
                        .ifPresent(this::keep);
            }
            return true;
        } catch (Budget.Exhausted exhausted) {
            return false;
        }
    }

    private BitSet everyState() {
        BitSet all = new BitSet();
        all.set(0, problem.dimension());
        return all;
    }

    /** The sets of positive states: all of them, then from the smallest face up. */
    private List<BitSet> faces(double[] typical) {
        List<BitSet> faces = new ArrayList<>(List.of(everyState(), filled(new BitSet(), typical)));
        for (int next = 1; next < faces.size(); next++) {
            BitSet face = faces.get(next);
            for (int i = face.nextClearBit(0);
                    i < typical.length && faces.size() < MOST_FACES;
                    i = face.nextClearBit(i + 1)) {
                BitSet larger = (BitSet) face.clone();
                larger.set(i);
                if (!faces.contains(filled(larger, typical))) {
                    faces.add(larger);
                }
            }
        }
        return faces.stream().distinct().toList();
    }

    /** Adds to the face the states that it feeds, until there are no more. */
    private BitSet filled(BitSet face, double[] typical) {
        int before;
        do {
            before = face.cardinality();
            double[] rates = field.rates(scattered(typical, face, 0.3));
            for (int i = 0; i < rates.length; i++) {
                face.set(i, face.get(i) || Math.abs(rates[i]) > 0);
            }
        } while (face.cardinality() > before);
        return face;
    }

    /** A point of the face, each state up to {@code spread} powers of e from its typical size. */
    private double[] scattered(double[] typical, BitSet face, double spread) {
        double[] point = new double[typical.length];
        for (int i = face.nextSetBit(0); i >= 0; i = face.nextSetBit(i + 1)) {
            point[i] = typical[i] * StrictMath.exp(spread * (2 * random.nextDouble() - 1));
        }
        return point;
    }

    private void keep(double[] point) {
        boolean totalsKept = laws.stream().allMatch(law -> {
            double change = Matrices.dot(law.weights(), point) - Matrices.dot(law.weights(), problem.initial());
            return Math.abs(change) <= SAME * Vectors.largest(law.weights()) * Vectors.largest(point);
        });
        if (totalsKept
                && Arrays.stream(point).allMatch(value -> value >= 0)
                && found.stream().noneMatch(other -> Matrices.agree(point, other, SAME))) {
            found.add(point);
        }
    }
}
