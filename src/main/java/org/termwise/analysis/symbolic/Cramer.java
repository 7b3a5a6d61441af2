package org.termwise.analysis.symbolic;

import java.util.BitSet;
import org.termwise.expr.algebra.Polynomial;

/** Small, sparse linear systems in symbols, by determinants, which need no division until the end. */
public final class Cramer {
    private static final int MOST_MINORS = 4000;

    private int minors;

    /** The x with A x = b. It throws {@link ArithmeticException} if A is singular. */
    public Factored[] solve(Factored[][] matrix, Factored[] right) {
        Factored determinant = determinant(matrix, 0, new BitSet());
        Factored[] solution = new Factored[right.length];
        for (int column = 0; column < right.length; column++) {
            Factored[][] replaced = new Factored[right.length][];
            for (int row = 0; row < right.length; row++) {
                replaced[row] = matrix[row].clone();
                replaced[row][column] = right[row];
            }
            solution[column] = determinant(replaced, 0, new BitSet()).divide(determinant);
        }
        return solution;
    }

    /** Laplace expansion of the rows from {@code row} on, in the columns that are not used. */
    private Factored determinant(Factored[][] matrix, int row, BitSet used) {
        if (++minors > MOST_MINORS) {
            throw new Polynomial.TooLarge();
        }
        Factored sum = row == matrix.length ? Factored.ONE : Factored.ZERO;
        boolean positive = true;
        for (int column = used.nextClearBit(0); column < matrix.length; column = used.nextClearBit(column + 1)) {
            if (!matrix[row][column].isZero()) {
                used.set(column);
                Factored term = matrix[row][column].multiply(determinant(matrix, row + 1, used));
                used.clear(column);
                sum = sum.add(positive ? term : term.negate());
            }
            positive = !positive;
        }
        return sum;
    }
}
