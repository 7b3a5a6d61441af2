package org.termwise.analysis;

import org.termwise.analysis.numeric.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.termwise.analysis.Equilibria.Equilibrium;
import org.termwise.analysis.numeric.Elimination.Dependency;
import org.termwise.analysis.numeric.Elimination;
import org.termwise.analysis.numeric.Field;
import org.termwise.analysis.numeric.Matrices;
import org.termwise.analysis.numeric.Newton;
import org.termwise.expr.Monomial;
import org.termwise.model.Problem;

/**
 * Looks for the non-negative equilibria of one set by Newton's method from seeded starts. It goes face by face: a face
 * is a choice of states that stay 0 once they are 0, such as those of one strain.
 */
final class EquilibriumSearch {
    private static final int MOST_LISTED = 8;
    private static final int MOST_FACES = 16;
    private static final int STARTS_PER_FACE = 6;
    private static final int PLAIN_STARTS = 8;
    private static final double SAME = 1e-5;
    private static final double SIDESTEP = 1e-2;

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
        EquilibriumSearch judge =
                new EquilibriumSearch(problem, new Field(problem.rates(), problem.start(), new Budget(allowance)), laws);
        return Answer.found(judge.list(search.found, infected, free, finished));
    }

    /** The weights under which like terms cancel between the equations. */
    private static List<Dependency> conservedTotals(Problem problem, Equations equations, Budget budget) {
        List<Map<Monomial, Double>> rows = problem.states().stream()
                .map(state -> equations.terms().collect(equations.expanded(state), problem))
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

    /** Returns whether the work sufficed. */
    private boolean run(Optional<double[]> free) {
        double[] typical = problem.initial();
        double size = Math.max(Matrices.largest(typical), free.map(Matrices::largest).orElse(0.0));
        for (int i = 0; i < typical.length; i++) {
            typical[i] = Math.max(Math.abs(typical[i]), free.isPresent() ? free.get()[i] : 0);
            typical[i] = typical[i] > 0 ? typical[i] : size > 0 ? size / 100 : 1;
        }
        try {
            newton.from(problem.initial()).ifPresent(this::keep);
            for (BitSet face : faces(typical)) {
                for (int count = 0; count < STARTS_PER_FACE; count++) {
                    newton.positiveFrom(scattered(typical, face, count)).ifPresent(this::keep);
                }
            }
            for (int count = 0; count < PLAIN_STARTS; count++) {
                newton.from(scattered(typical, everyState(), count / 2.0)).ifPresent(this::keep);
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

    /** Adds the states that these ones feed, until there are no more. */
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
            return Math.abs(change) <= SAME * Matrices.largest(law.weights()) * Matrices.largest(point);
        });
        if (totalsKept
                && Arrays.stream(point).allMatch(value -> value >= 0)
                && found.stream().noneMatch(other -> isSame(point, other))) {
            found.add(point);
        }
    }

    private static boolean isSame(double[] a, double[] b) {
        return IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] - b[i]) <= SAME * Math.abs(a[i]));
    }

    /** One point stands for a whole family: one without infection, and one with. */
    private Equilibria list(List<double[]> points, List<String> infected, Optional<double[]> free, boolean finished) {
        int[] indices = infected.stream().mapToInt(problem.states()::indexOf).toArray();
        Predicate<double[]> healthy = point -> Matrices.largest(Matrices.select(point, indices)) == 0;
        Linearisation linearisation = new Linearisation(problem, field, laws.size());
        List<Equilibrium> listed = new ArrayList<>();
        Set<Boolean> families = new HashSet<>();
        free.ifPresent(point -> {
            listed.add(linearisation.at(point, isIsolated(point)));
            if (!listed.get(0).isolated() || !laws.isEmpty()) {
                families.add(true);
            }
        });
        points.sort(Comparator.<double[], Boolean>comparing(point -> !healthy.test(point))
                .thenComparingLong(point -> Arrays.stream(point).filter(value -> value > 0).count())
                .thenComparingDouble(Matrices::largest));
        for (double[] point : points) {
            boolean known = free.filter(first -> isSame(first, point) || (!laws.isEmpty() && healthy.test(point)))
                    .isPresent();
            boolean isolated = known || isIsolated(point);
            if (!known && (isolated || families.add(healthy.test(point)))) {
                if (listed.size() == MOST_LISTED) {
                    return new Equilibria(listed, laws.size(), true);
                }
                listed.add(linearisation.at(point, isolated));
            }
        }
        return new Equilibria(listed, laws.size(), !finished);
    }

    /** Steps aside along each null direction of the Jacobian, and sees whether Newton's method comes back. */
    private boolean isIsolated(double[] point) {
        double[][] jacobian = field.jacobian(point);
        laws.forEach(law -> jacobian[law.row()] = law.weights());
        double stride = SIDESTEP * (Matrices.largest(point) > 0 ? Matrices.largest(point) : 1);
        for (Dependency direction : new Elimination(Matrices.transpose(jacobian)).dependencies()) {
            double[] aside = new double[point.length];
            double scale = stride / Matrices.largest(direction.weights());
            Arrays.setAll(aside, i -> point[i] + scale * direction.weights()[i]);
            boolean stays = new Newton(field, laws, point)
                    .from(aside)
                    .filter(other ->
                            IntStream.range(0, point.length).allMatch(i -> Math.abs(other[i] - aside[i]) < stride / 2))
                    .isPresent();
            if (stays) {
                return false;
            }
        }
        return true;
    }
}
