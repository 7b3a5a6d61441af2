package org.termwise.study.read;

/** Something that stands somewhere in a file. */
interface Located {
    Place place();

    default Mistake mistake(String problem, String advice) {
        return new Mistake(place().source().diagnostic(place().offset(), problem, advice));
    }

    default int line() {
        return place().source().line(place().offset());
    }
}
