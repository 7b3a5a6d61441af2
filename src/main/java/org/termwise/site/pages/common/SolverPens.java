package org.termwise.site.pages.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.termwise.chart.Pen;
import org.termwise.solver.registry.Method;
import org.termwise.solver.registry.SolverSpec;
import org.termwise.study.LabelledSolver;
import org.termwise.study.Study;

/**
 * The pen of each solver. It follows from the method, so a method looks the same in every study of a site, unless
 * another solver of the study has its colour: then it takes the next that is free, or after that the next free dash.
 */
public final class SolverPens {
    private final Map<String, Pen> pens = new HashMap<>();
    private final Set<Integer> colours = new HashSet<>();
    private final Set<Pen> taken = new HashSet<>();

    public SolverPens(Study study) {
        List<LabelledSolver> waiting = new ArrayList<>();
        for (LabelledSolver solver : study.solvers()) {
            if (!claim(study, solver, 0)) {
                waiting.add(solver);
            }
        }
        for (LabelledSolver solver : waiting) {
            int shift = 0;
            while (!claim(study, solver, shift)) {
                shift++;
            }
        }
    }

    private boolean claim(Study study, LabelledSolver solver, int shift) {
        int place = place(solver.spec()) + shift;
        Pen pen = Pen.of(place, 1 + (place + shift) % (Pen.DASHES - 1));
        boolean colourFree = colours.add(place % Pen.COLOURS) || colours.size() == Pen.COLOURS;
        boolean free = (colourFree && taken.add(pen)) || shift > Pen.COLOURS * Pen.DASHES;
        if (free) {
            pens.put(solver.label(), pen.ofSolver(study.solvers().indexOf(solver)));
        }
        return free;
    }

    public Pen of(String label) {
        return label.equals(Study.REFERENCE) ? Pen.REFERENCE : Objects.requireNonNull(pens.get(label), label);
    }

    /** Methods that papers set side by side differ in colour, and in dash where they give the same curve. */
    private static int place(SolverSpec spec) {
        List<Method> palette = List.of(
                Method.DTM,
                Method.LADM,
                Method.HPM,
                Method.ADM,
                Method.VIM,
                Method.RK4,
                Method.VHPM,
                Method.TAM,
                Method.TAYLOR,
                Method.EULER,
                Method.DOP853,
                Method.RADAU,
                Method.ABM,
                Method.RKF45,
                Method.DOPRI5);
        int place = palette.contains(spec.method()) ? palette.indexOf(spec.method()) : palette.size();
        boolean multistage =
                spec.method().family().isSeries() && spec.options().step().isPresent();
        int variant = (spec.options().pade().isPresent() ? 3 : 0) + (multistage ? 6 : 0);
        return place + variant;
    }
}
