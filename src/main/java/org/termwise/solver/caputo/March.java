package org.termwise.solver.caputo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.termwise.expr.Decimals;
import org.termwise.model.Problem;
import org.termwise.solver.Solution;
import org.termwise.solver.caputo.Crossings.Crossing;

/** One run of {@link Collocation}: chooses each cell, from the start to the end or to where no cell can be found. */
final class March {
    /** The limits on the work of one run, and on its cells times states. */
    private static final long MOST_OPERATIONS = 3_000_000_000L;

    private static final int MOST_POLYNOMIALS = 100_000;

    /** Shares of the span: the shortest first cell and the shortest search for a pulse. */
    private static final double SHORTEST_FIRST = 0x1p-500;

    private static final double SHORTEST_SEARCH = 0x1p-20;

    /** Shares of the span: the longest cell, and the trial cell that sizes up states that start at zero. */
    private static final double LONGEST = 0x1p-3;

    private static final double TRIAL = 0x1p-10;

    /** The share of the span at which a singular start is examined. */
    private static final double PROBE = 0x1p-100;

    /** The shortest later cell, as a share of the time since the origin. */
    private static final double SHORTEST = 0x1p-46;

    /** A cell cut short at a crossing has other nodes, which may see what the whole cell's missed. */
    private static final double CUT_ERROR = 100;

    private static final int MOST_FORCED_CELLS = 60;
    private static final double LARGEST_VALUE = 1e280;

    private final Problem problem;
    private final double end;
    private final double span;
    private final int nodes;
    private final Memory memory;
    private final Tolerances tolerances;
    private final CellEquations equations;
    private final CellErrors errors;
    private final Crossings crossings;
    private final Mesh mesh;
    private final List<String> remarks = new ArrayList<>();

    private double offset;
    private double width;
    private double[] y;
    private boolean retrying;
    private int forcedCells;
    private int crossingsInPlace;
    private long searchOperations;
    private @Nullable String failure;

    March(Problem problem, double end, Collocation.Tables tables, double tolerance) {
        this.problem = problem;
        this.end = end;
        span = end - problem.start();
        nodes = tables.rule().size();
        y = problem.initial();
        memory = new Memory(tables.decays(), problem.orders(), y, span);
        tolerances = new Tolerances(tolerance, y);
        equations = new CellEquations(tables.rule(), memory, tolerances, problem.orders());
        errors = new CellErrors(tolerances, problem.orders(), span);
        crossings = new Crossings(problem, tables.rule());
        mesh = new Mesh(problem.start(), problem.initial());
    }

    Solution run() {
        if (startsWithJump()) {
            failure = "The right-hand side is too singular at the start: no solution sets out from the initial values."
                    + " Under a derivative of order α it must grow more slowly than 1/(t − start)^α.";
            return mesh.solution(problem.start(), Optional.of(failure), remarks);
        }
        startBranch();
        crossings.allow(tolerances.allowed(y));
        while (failure == null && remaining() > 0) {
            if (equations.operations() + searchOperations > MOST_OPERATIONS
                    || mesh.size() * problem.dimension() > MOST_POLYNOMIALS) {
                failure = "The reference reached its work limit at t = " + now()
                        + ", so it has no values after that. Shorten the time span.";
            } else if (Arrays.stream(y).anyMatch(value -> Math.abs(value) > LARGEST_VALUE)) {
                failure = "The solution overflows near t = " + now() + ". It has no values after that.";
            } else {
                attempt();
            }
        }
        double reached = failure == null ? end : crossings.branch().origin() + offset * (1 - 1e-11);
        return mesh.solution(reached, Optional.ofNullable(failure), remarks);
    }

    /** Whether ever shorter first cells fail to bring some state nearer to its initial value. */
    private boolean startsWithJump() {
        if (crossings.branch().evaluate(0, y, new double[y.length])) {
            return false;
        }
        Cell near = solve(rung(PROBE * span)).orElse(null);
        Cell nearer = solve(rung(PROBE * PROBE * span)).orElse(null);
        if (near == null || nearer == null) {
            return false;
        }
        return IntStream.range(0, y.length).anyMatch(i -> {
            double jump = Math.abs(nearer.values()[i][0] - y[i]);
            return jump > tolerances.rounding(i) && jump > 0.99 * Math.abs(near.values()[i][0] - y[i]);
        });
    }

    private double remaining() {
        double left = (end - crossings.branch().origin()) - offset;
        return left > SHORTEST * offset ? left : 0;
    }

    private void startBranch() {
        offset = 0;
        forcedCells = 0;
        y = crossings.branch().initial();
        width = TRIAL * span;
        double trial = width;
        for (int tries = 0; tries < 3 && tolerances.lacksScale(); tries++) {
            solve(rung(trial)).ifPresent(tolerances::expect);
            trial *= TRIAL;
        }
    }

    private Optional<Cell> solve(double cellWidth) {
        return CellSolver.solve(equations, new CellEquations.Task(crossings.branch(), offset, cellWidth, y));
    }

    private static double rung(double width) {
        return Ladder.at(Ladder.below(width));
    }

    private double shortest() {
        return Math.max(offset == 0 ? SHORTEST_FIRST * span : SHORTEST * offset, 1e-290);
    }

    private void attempt() {
        boolean lastResort = width <= shortest();
        width = Math.min(rung(Math.min(Math.max(width, shortest()), LONGEST * span)), remaining());
        Cell cell = solve(width).orElse(null);
        if (cell == null) {
            if (lastResort) {
                stop();
            }
            shrink(offset == 0 ? 0x1p-8 : 0.25);
            return;
        }
        double[][] guards = crossings.guards(cell);
        searchOperations += 2000L * guards.length * (crossings.branch().length() + nodes);
        double error = errors.of(crossings.branch(), cell);
        if (width > SHORTEST_SEARCH * span) {
            error = Math.max(error, Crossings.error(guards));
        }
        if (error > 1 && !lastResort) {
            // The error of a first cell falls only like a low power of its width.
            shrink(offset == 0 ? Math.max(0x1p-30, 0.25 / error) : Math.max(0.1, Math.min(0.75, growth(error))));
        } else if (error > 1
                && (++forcedCells > MOST_FORCED_CELLS || mesh.unbounded().isPresent())) {
            stop();
        } else {
            Optional<Crossing> crossing = crossings.first(cell, guards);
            if (crossing.isPresent()) {
                cross(crossing.get(), cell);
            } else {
                accept(cell);
                widen(cell, error);
            }
        }
    }

    private double growth(double error) {
        return StrictMath.pow(0.5 / error, 1.0 / (nodes - 2));
    }

    private void shrink(double factor) {
        width *= factor;
        retrying = true;
    }

    /** Near the origin the error depends on width over offset, so widths grow with the offset at no cost. */
    private void widen(Cell cell, double error) {
        if (cell.offset() > 0) {
            double factor = growth(Math.max(error, 1e-6)) * cell.end() / cell.offset();
            width = Math.min(width * Math.min(retrying ? 1.3 : 16, 1.1 * factor), 16 * offset);
        }
        retrying = false;
    }

    private void accept(Cell cell) {
        mesh.add(crossings.branch(), cell);
        offset = cell.end();
        if (remaining() > 0) {
            memory.append(cell.width(), cell.rates());
        }
        y = cell.atEnd();
        tolerances.reach(y);
        crossingsInPlace = offset > CellErrors.FIRST_WANTED * span ? 0 : crossingsInPlace;
    }

    private void cross(Crossing crossing, Cell past) {
        double[] there = y;
        boolean pole = crossings.isPole(crossing, past);
        if (crossing.time() - offset > shortest()) {
            Optional<Cell> cut = solve(crossing.time() - offset);
            if (cut.isEmpty() || errors.of(crossings.branch(), cut.get()) > CUT_ERROR) {
                shrink(0.5 * (crossing.time() - offset) / width);
                return;
            }
            accept(cut.get());
            there = y;
        } else if (crossings.isSliding() && offset == 0) {
            there = Arrays.copyOf(y, y.length);
            there[y.length - 1] = past.atEnd()[y.length - 1];
        }
        if (pole) {
            failure = "At t = " + now() + " the argument of a switch passes through a pole, so the reference has no"
                    + " values after that. Write the switch without one, such as step(sin(2*t)) for step(tan(t)).";
            return;
        }
        if (++crossingsInPlace > 50 + 4 * crossings.count()
                || !crossings.cross(crossing, there, tolerances.allowed(y))) {
            flipWithoutEnd();
            return;
        }
        startBranch();
        if (crossings.isSliding() && remarks.isEmpty()) {
            remarks.add("At t = " + now() + " a step pushes the solution back from both sides. The reference slides"
                    + " along that threshold, with the step between 0 and 1, until one side lets it go.");
        }
    }

    private void flipWithoutEnd() {
        failure = "From t = " + now() + " the switches in the equations flip back and forth without end, so the"
                + " reference has no values after that. Replace a step of the states by a steep tanh.";
    }

    private void stop() {
        OptionalInt state = mesh.unbounded();
        if (state.isPresent()) {
            failure = "The solution blows up near t = " + now() + ", where "
                    + problem.states().get(state.getAsInt()) + " grows without bound. It has no values after that.";
        } else if (crossings.isSliding()) {
            flipWithoutEnd();
        } else {
            failure = "The solution cannot be continued past t = " + now() + ", where the right-hand side becomes"
                    + " undefined or infinite. Check the equations for a root, a logarithm or a division there.";
        }
    }

    private String now() {
        return Decimals.text(crossings.branch().origin() + offset, 7);
    }
}
