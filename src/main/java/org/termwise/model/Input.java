package org.termwise.model;

/** Something that a sweep or a fit can change: a parameter, or the initial value of a state. */
public record Input(String name, boolean initial) {

    public static Input parameter(String name) {
        return new Input(name, false);
    }

    public static Input initialValue(String state) {
        return new Input(state, true);
    }

    /** As a study writes it: {@code beta} or {@code I(0)}. */
    public String spelling() {
        return initial ? name + "(0)" : name;
    }
}
