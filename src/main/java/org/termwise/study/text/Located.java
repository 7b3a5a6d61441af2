package org.termwise.study.text;

/** Something that stands somewhere in a file. */
public interface Located {
    Place place();

    default Mistake mistake(String problem, String advice) {
        return new Mistake(place().source().diagnostic(place().offset(), problem, advice));
    }

    default int line() {
        return place().source().line(place().offset());
    }
}
