package org.termwise.study.read;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.termwise.expr.Decimals;
import org.termwise.expr.parse.Glyphs;
import org.termwise.expr.parse.Word;
import org.termwise.model.Input;
import org.termwise.study.text.Mistake;
import org.termwise.study.yaml.Node;

/** The names that a study declares, and the ways in which its keys and lists may spell them. */
final class Names {
    private static final Pattern DERIVATIVE = Pattern.compile(
            "[dD](.+?)(?:\\(t\\))?/[dD][tT]|\\\\frac\\{d(.+?)(?:\\(t\\))?}\\{dt}|(.+?)'?(?:\\(t\\))?'?");
    private static final Pattern AT_A_TIME = Pattern.compile("(.+?)\\(([^()]+)\\)");

    private static final String NAME_RULE =
            "A name starts with a letter, and holds letters, digits and _, as in beta_1 or S_h.";

    private final Set<String> states;
    private final Set<String> derived;
    private final Set<String> parameters;
    private final Set<String> quantities = new LinkedHashSet<>();
    private final Set<String> all = new LinkedHashSet<>();
    private final boolean complete;

    /** Unless the declarations are {@code complete}, an unknown name may be the fault of one that could not be read. */
    Names(Set<String> states, Set<String> derived, Set<String> parameters, boolean complete) {
        this.states = states;
        this.derived = derived;
        this.parameters = parameters;
        this.complete = complete;
        quantities.addAll(states);
        quantities.addAll(derived);
        all.addAll(quantities);
        all.addAll(parameters);
    }

    Set<String> states() {
        return states;
    }

    Set<String> derived() {
        return derived;
    }

    Set<String> parameters() {
        return parameters;
    }

    Set<String> quantities() {
        return quantities;
    }

    Set<String> all() {
        return all;
    }

    boolean complete() {
        return complete;
    }

    /** The name that a key of {@code parameters} declares. */
    static String declaredBy(Node.Scalar key) {
        return valid(key, key.text());
    }

    /** The name that {@code N} or {@code N(t)} declares. */
    static String quantityDeclaredBy(Node.Scalar key) {
        return valid(key, withoutTime(key.text()));
    }

    /** The state that {@code S}, {@code S'} or {@code dS/dt} declares. */
    static String stateDeclaredBy(Node.Scalar key) {
        Nodes.checkNameLength(key.text(), key);
        String plain = Glyphs.plain(key.text()).replace("$", "").strip();
        Matcher form =
                DERIVATIVE.matcher(plain.contains("/") || plain.contains("\\frac") ? plain.replace(" ", "") : plain);
        if (plain.replace("(t)", "").endsWith("''")
                || plain.endsWith("″")
                || plain.endsWith("dt^2")
                || plain.endsWith("dt²")) {
            throw key.mistake(
                    "only first derivatives can have an equation", "Write x'' = f as two equations: x: v and v: f.");
        }
        return Word.spelled(
                        !form.matches() ? plain : form.group(form.group(1) != null ? 1 : form.group(2) != null ? 2 : 3))
                .orElseThrow(() -> key.mistake(
                        "'" + key.text() + "' names no state",
                        "Write S, S' or dS/dt, and give a fractional order under caputo. " + NAME_RULE));
    }

    private static String valid(Node.Scalar key, String text) {
        Nodes.checkNameLength(text, key);
        return Word.spelled(text).orElseThrow(() -> key.mistake("'" + key.text() + "' cannot be a name", NAME_RULE));
    }

    private static String withoutTime(String text) {
        return text.endsWith("(t)") ? text.substring(0, text.length() - 3) : text;
    }

    /** The one spelling of a name that is referred to; other text as it is. */
    static String spelled(String text) {
        return Word.spelled(withoutTime(text)).orElse(text);
    }

    String state(Node node) {
        return among(node, "a state", states);
    }

    String quantity(Node node) {
        return among(node, "a state or a derived quantity", quantities);
    }

    String among(Node node, String kind, Set<String> known) {
        return among(Nodes.scalar(node), spelled(Nodes.label(node)), kind, known);
    }

    private String among(Node.Scalar typed, String name, String kind, Set<String> known) {
        if (!known.contains(name)) {
            throw complete ? Nodes.unknown(typed, name, kind, known) : Mistake.alreadyReported();
        }
        return name;
    }

    /** A parameter, or a state's initial value: {@code I(0)}, {@code I} or {@code I} at the start time. */
    Input input(Node node, Optional<Double> start) {
        String text = Nodes.label(node);
        if (parameters.contains(spelled(text))) {
            return Input.parameter(spelled(text));
        } else if (states.contains(spelled(text)) || AT_A_TIME.matcher(text).matches()) {
            return Input.initialValue(initialState(node, start));
        }
        Set<String> known = new LinkedHashSet<>(parameters);
        states.forEach(state -> known.add(Input.initialValue(state).spelling()));
        return Input.parameter(among(node, "a parameter or an initial value", known));
    }

    String initialState(Node node, Optional<Double> start) {
        String text = Nodes.label(node);
        Matcher form = AT_A_TIME.matcher(text);
        if (!form.matches()) {
            String stem = spelled(text).replaceFirst("_?0$", "");
            if (states.contains(stem) && !states.contains(spelled(text))) {
                throw node.mistake(
                        "'" + text + "' is not a state",
                        "For the initial value of " + stem + ", write " + stem + "(0).");
            }
            return state(node);
        }
        String time = Glyphs.plain(form.group(2)).strip();
        if (!time.matches("0(?:\\.0*)?|t_?0|t₀") && !time.equals(Decimals.text(Mistake.need(start)))) {
            throw node.mistake(
                    text + " is not a value at the start",
                    "Write " + form.group(1)
                            + "(0). If the initial values hold at a later time, give it as time.start.");
        }
        return among(Nodes.scalar(node), spelled(form.group(1)), "a state", states);
    }
}
