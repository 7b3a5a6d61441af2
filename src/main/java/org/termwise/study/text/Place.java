package org.termwise.study.text;

/** An index in the text of a file. */
public record Place(SourceText source, int offset) implements Located {
    @Override
    public Place place() {
        return this;
    }
}
