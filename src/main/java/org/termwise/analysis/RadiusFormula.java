package org.termwise.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.termwise.analysis.numeric.Components;
import org.termwise.analysis.numeric.Elimination;
import org.termwise.analysis.symbolic.Cramer;
import org.termwise.analysis.symbolic.Factored;
import org.termwise.expr.Builtin;
import org.termwise.expr.Expr;
import org.termwise.expr.Exprs;
import org.termwise.expr.algebra.Algebra;

/**
 * The spectral radius of K = F V⁻¹ in symbols: the largest over the irreducible blocks of K. A block has a formula if
 * it has rank one, if it alternates between two kinds of host with rank two, or if it is 2 × 2.
 */
final class RadiusFormula {
    private static final Expr TWO = Algebra.number(2);

    private final ToDoubleFunction<String> values;
    private final Function<Factored, Expr> written;

    /** The rank is judged near the given values of the names. */
    RadiusFormula(ToDoubleFunction<String> values, Function<Factored, Expr> written) {
        this.values = values;
        this.written = written;
    }

    Optional<Expr> of(Factored[][] f, Factored[][] v) {
        int n = f.length;
        Factored[][] transposed = new Factored[n][n];
        for (int i = 0; i < n * n; i++) {
            transposed[i / n][i % n] = v[i % n][i / n];
        }
        Cramer cramer = new Cramer();
        Factored[][] k = Arrays.stream(f)
                .map(row -> Arrays.stream(row).allMatch(Factored::isZero) ? row : cramer.solve(transposed, row))
                .toArray(Factored[][]::new);
        List<Expr> radii = new ArrayList<>();
        for (int[] block : Components.of(n, (i, j) -> !k[i][j].isZero())) {
            Optional<Expr> radius = ofBlock(k, block);
            if (radius.isEmpty()) {
                return radius;
            }
            radius.filter(formula -> !Algebra.is(formula, 0)).ifPresent(radii::add);
        }
        return radii.stream().distinct().reduce((a, b) -> new Expr.Call(Builtin.MAX, List.of(a, b)));
    }

    private Optional<Expr> ofBlock(Factored[][] k, int[] block) {
        Factored trace = Arrays.stream(block).mapToObj(i -> k[i][i]).reduce(Factored.ZERO, Factored::add);
        int rank = rank(k, block);
        if (rank <= 1) {
            return Optional.of(written.apply(trace));
        }
        Factored cycles = Factored.ZERO;
        for (int a = 0; a < block.length; a++) {
            for (int b = 0; b < a; b++) {
                cycles = cycles.add(k[block[a]][block[b]].multiply(k[block[b]][block[a]]));
            }
        }
        if (rank == 2 && trace.isZero()) {
            // K ≥ 0, so its diagonal is 0, and the characteristic polynomial is λⁿ⁻²(λ² − cycles).
            return Optional.of(new Expr.Call(Builtin.SQRT, written.apply(cycles)));
        } else if (block.length > 2) {
            return Optional.empty();
        }
        Expr first = written.apply(k[block[0]][block[0]]);
        Expr second = written.apply(k[block[1]][block[1]]);
        Expr gap = Algebra.is(first, 0) ? second : Algebra.subtract(first, second);
        Expr discriminant =
                Algebra.add(Algebra.power(gap, TWO), written.apply(cycles.multiply(Factored.of(Algebra.number(4)))));
        Expr sum = Algebra.add(Algebra.add(first, second), new Expr.Call(Builtin.SQRT, discriminant));
        return Optional.of(Algebra.multiply(Algebra.divide(Algebra.ONE, TWO), sum));
    }

    /** At scrambled values, so that no accident of one set, such as two equal rates or a rate of 0, lowers it. */
    private int rank(Factored[][] k, int[] block) {
        Random random = new Random(1);
        Map<String, Double> scrambled = new HashMap<>();
        ToDoubleFunction<String> generic = name -> scrambled.computeIfAbsent(name, unused -> {
            double value = values.applyAsDouble(name);
            return (value == 0 ? 0.1 : value) * (0.5 + 0.4 * random.nextDouble());
        });
        double[][] numbers = Arrays.stream(block)
                .mapToObj(i -> Arrays.stream(block)
                        .mapToDouble(j -> Exprs.evaluate(written.apply(k[i][j]), generic, 0))
                        .toArray())
                .toArray(double[][]::new);
        return block.length - new Elimination(numbers).dependencies().size();
    }
}
