package org.termwise.report.derivation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.termwise.expr.Expr;
import org.termwise.expr.algebra.Algebra;
import org.termwise.model.Problem;

/** The symbols of one study's derivations, chosen so that none can be mistaken for a name of the model. */
public final class Notation {
    private static final List<String> SPARE_LETTERS = List.of("v", "w", "y", "z", "omega", "phi", "psi", "eta", "nu");
    private static final List<String> FAMILY_LETTERS = List.of("A", "B", "C", "F", "G", "H", "M", "P", "Q", "U", "W");
    private static final Pattern NUMBERED = Pattern.compile("(.*?)_?\\d+");

    private final double start;
    private final boolean raisedIndices;
    private final Set<String> taken = new HashSet<>();
    private final Map<Letter, String> letters = new EnumMap<>(Letter.class);
    private final Map<Symbol, Expr> names = new HashMap<>();
    private final Map<Expr, Symbol> meanings = new HashMap<>();

    Notation(Problem problem) {
        start = problem.start();
        List<String> quantities = problem.model().quantities();
        List<String> declared = new ArrayList<>(quantities);
        declared.addAll(problem.parameters().keySet());
        taken.addAll(declared);
        // A parameter c_1 rules out the letter c, whose coefficients would be numbered in the same way.
        declared.forEach(name -> taken.add(name.replaceFirst("[_\\d].*", "")));
        raisedIndices = declared.stream()
                .map(NUMBERED::matcher)
                .anyMatch(numbered -> numbered.matches() && quantities.contains(numbered.group(1)));
        for (Letter letter : Letter.values()) {
            letters.put(letter, take(letter.spellings()));
        }
    }

    private String take(List<String> preferred) {
        for (String letter :
                Stream.concat(preferred.stream(), SPARE_LETTERS.stream()).toList()) {
            if (taken.add(letter)) {
                return letter;
            }
        }
        String doubled = preferred.get(0);
        while (!taken.add(doubled)) {
            doubled += preferred.get(0);
        }
        return doubled;
    }

    /** Names for so many families of polynomials: A, B, C while the free letters last, or else A_1, A_2, A_3. */
    List<String> families(int count) {
        List<String> free = FAMILY_LETTERS.stream()
                .filter(letter -> !taken.contains(letter))
                .toList();
        if (count <= free.size()) {
            return free.subList(0, count);
        }
        String stem = Stream.iterate("A", letters -> letters + "A")
                .filter(letters -> !taken.contains(letters))
                .findFirst()
                .orElseThrow();
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> (free.isEmpty() ? stem : free.get(0)) + "_" + i)
                .toList();
    }

    public String spelling(Letter letter) {
        return Objects.requireNonNull(letters.get(letter));
    }

    public Expr letter(Letter letter) {
        return new Expr.Name(spelling(letter));
    }

    /** Whether components are written S⁽¹⁾, because the model has a name such as S_1 or S0 beside S. */
    public boolean raisedIndices() {
        return raisedIndices;
    }

    public double start() {
        return start;
    }

    /** The variable of every series: t itself, or a letter for the time since a start other than 0. */
    public Expr elapsed() {
        return start == 0 ? Algebra.TIME : letter(Letter.ELAPSED_TIME);
    }

    /** The name that stands for a symbol. No study can declare it. */
    public synchronized Expr name(Symbol symbol) {
        Expr name = names.computeIfAbsent(symbol, unused -> new Expr.Name("#" + names.size()));
        meanings.put(name, symbol);
        return name;
    }

    /** The symbol that a leaf stands for, if any. */
    public synchronized Optional<Symbol> meaning(Expr leaf) {
        return leaf instanceof Expr.Name ? Optional.ofNullable(meanings.get(leaf)) : Optional.empty();
    }

    public Expr component(String of, int index) {
        return component(of, Algebra.number(index));
    }

    public Expr component(String of, Expr index) {
        return name(new Symbol.Component(of, index));
    }

    public Expr transform(String of, Expr index) {
        return name(new Symbol.Transform(of, index));
    }

    public Expr initial(String of) {
        return name(new Symbol.Initial(of));
    }

    public Expr rate(Expr order, Expr body) {
        return name(new Symbol.Rate(order, body));
    }

    public Expr integral(Expr order, Expr body) {
        return Algebra.is(body, 0) ? body : name(new Symbol.Integral(order, body));
    }

    public Expr laplace(Expr body) {
        return Algebra.is(body, 0) ? body : name(new Symbol.Laplace(body));
    }

    Expr inverseLaplace(Expr body) {
        return Algebra.is(body, 0) ? body : name(new Symbol.InverseLaplace(body));
    }

    /** The sum over every component index. */
    public Expr series(Expr body) {
        return series(Letter.COMPONENT_INDEX, body);
    }

    Expr series(Letter index, Expr body) {
        return name(new Symbol.Sum(spelling(index), Optional.empty(), body));
    }

    Expr sum(Letter index, Expr last, Expr body) {
        return name(new Symbol.Sum(spelling(index), Optional.of(last), body));
    }
}
