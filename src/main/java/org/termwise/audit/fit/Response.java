package org.termwise.audit.fit;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How our values of the printed numbers respond to the fitted inputs. It counts its evaluations. */
final class Response {
    /** A change below this share of a value is rounding, not an effect. */
    static final double NOISE = 1e-13;

    private static final double FORWARD_STEP = 1e-6;
    private static final double CENTRAL_STEP = 1e-4;

    private final UnaryOperator<double[]> model;
    private final double[] stated;
    private final double[] ceilings;
    private int evaluations;

    Response(UnaryOperator<double[]> model, double[] stated, double[] ceilings) {
        this.model = model;
        this.stated = stated;
        this.ceilings = ceilings;
    }

    int evaluations() {
        return evaluations;
    }

    Point start() {
        return new Point(stated);
    }

    /** Values of the inputs, with the model's numbers there. */
    final class Point {
        private final double[] inputs;
        private final double[] numbers;
        private double @Nullable [][] slopes;

        Point(double[] inputs) {
            this.inputs = inputs;
            numbers = model.apply(inputs);
            evaluations++;
        }

        double[] inputs() {
            return inputs;
        }

        double[] numbers() {
            return numbers;
        }

        /** The same model at other values. */
        Point moveTo(double[] others) {
            return Arrays.equals(others, inputs) ? this : new Point(others);
        }

        /** The largest value that an input may take. */
        double ceiling(int input) {
            return ceilings[input];
        }

        boolean staysPositive(int input) {
            return stated[input] > 0;
        }

        /** What a change of an input is measured against. One that may pass through zero needs a floor. */
        double size(int input) {
            return Math.max(Math.abs(inputs[input]), stated[input] == 0 ? 1 : -stated[input]);
        }

        /** For each input, the slope of each number: by a step forward, or back at an edge such as an order of 1. */
        double[][] slopes() {
            if (slopes == null) {
                slopes = IntStream.range(0, inputs.length)
                        .mapToObj(this::oneSided)
                        .toArray(double[][]::new);
            }
            return slopes;
        }

        /** The same by central differences, which are exact enough to tell a free direction from a weak one. */
        double[][] fineSlopes() {
            double[][] fine = new double[inputs.length][];
            for (int j = 0; j < inputs.length; j++) {
                Point below = aside(j, -CENTRAL_STEP);
                Point above = aside(j, CENTRAL_STEP);
                fine[j] = below.isFinite() && above.isFinite() ? below.slopesTo(above, j) : oneSided(j);
            }
            return fine;
        }

        private double[] oneSided(int input) {
            Point ahead = aside(input, FORWARD_STEP);
            return slopesTo(ahead.isFinite() ? ahead : aside(input, -FORWARD_STEP), input);
        }

        private Point aside(int input, double share) {
            double[] moved = inputs.clone();
            moved[input] += share * size(input);
            return new Point(moved);
        }

        private double[] slopesTo(Point other, int input) {
            double[] result = new double[numbers.length];
            for (int i = 0; i < result.length; i++) {
                double change = other.numbers[i] - numbers[i];
                if (Double.isFinite(change) && Math.abs(change) > NOISE * Math.abs(numbers[i])) {
                    result[i] = change / (other.inputs[input] - inputs[input]);
                }
            }
            return result;
        }

        private boolean isFinite() {
            return Arrays.stream(numbers).allMatch(Double::isFinite);
        }
    }
}
