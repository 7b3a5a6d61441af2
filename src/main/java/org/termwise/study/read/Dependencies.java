package org.termwise.study.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.termwise.expr.Expr;
import org.termwise.study.text.Limits;
import org.termwise.study.text.Mistake;

/** Checks definitions that name one another: they hold no cycle, and stay small enough to be written out. */
final class Dependencies {
    private static final String SIMPLIFY = "Use fewer layers of definitions.";

    /** The nodes and the levels of a tree in which each defined name is replaced by its definition. */
    private record Extent(int size, int depth) {}

    private final Map<String, Definition> definitions;
    private final Map<String, Extent> extents = new HashMap<>();
    private final Set<String> broken = new HashSet<>();
    private final List<String> path = new ArrayList<>();

    Dependencies(Map<String, Definition> definitions) {
        this.definitions = definitions;
    }

    /** Checks a named definition, and gives its size when written out. */
    int check(String name) {
        return guarded(() -> extent(name, 0));
    }

    /** Checks an expression that uses the definitions, and gives its size when written out. */
    int check(Definition user) {
        return guarded(() -> extent(user.expr(), user, 0));
    }

    private int guarded(Supplier<Extent> walk) {
        try {
            return walk.get().size();
        } finally {
            broken.addAll(path);
            path.clear();
        }
    }

    private Extent extent(String name, int above) {
        Definition definition = definitions.get(name);
        Extent known = extents.get(name);
        if (definition == null || known != null) {
            return known != null ? known : new Extent(1, 1);
        } else if (broken.contains(name)) {
            throw Mistake.alreadyReported();
        } else if (path.contains(name)) {
            throw definition.mistake(
                    "these definitions form a cycle: "
                            + String.join(" -> ", path.subList(path.indexOf(name), path.size())) + " -> " + name,
                    "Give one of them a value that does not depend on the others. In a set, a name means its value in"
                            + " that set.");
        }
        path.add(name);
        Extent inner = extent(definition.expr(), definition, above + 1);
        path.remove(path.size() - 1);
        Extent extent = new Extent(inner.size(), inner.depth() + 1);
        extents.put(name, extent);
        return extent;
    }

    private Extent extent(Expr expr, Definition where, int above) {
        Limits.WRITTEN_OUT_DEPTH.check(above, where, SIMPLIFY);
        Extent own = expr instanceof Expr.Name name ? extent(name.name(), above) : new Extent(1, 1);
        int size = own.size();
        int depth = own.depth();
        for (Expr operand : expr.operands()) {
            Extent part = extent(operand, where, above + 1);
            size += part.size();
            depth = Math.max(depth, part.depth() + 1);
        }
        Limits.WRITTEN_OUT_SIZE.check(size, where, SIMPLIFY);
        Limits.WRITTEN_OUT_DEPTH.check(depth, where, SIMPLIFY);
        return new Extent(size, depth);
    }
}
