package org.termwise.study.read;

/** An index in the text of a file. */
record Place(SourceText source, int offset) implements Located {
    @Override
    public Place place() {
        return this;
    }
}
