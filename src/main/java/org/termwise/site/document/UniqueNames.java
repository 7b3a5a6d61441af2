package org.termwise.site.document;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Hands out each name once. Letter case does not count, since on Windows and macOS it does not tell files apart. */
public final class UniqueNames {
    private final Set<String> taken = new HashSet<>();

    /** The name itself, or with the first free number after it. */
    public String claim(String name) {
        String free = name;
        for (int number = 2; !taken.add(free.toLowerCase(Locale.ROOT)); number++) {
            free = name + "-" + number;
        }
        return free;
    }
}
