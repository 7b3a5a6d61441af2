package org.termwise.site.output;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedMap;

/**
 * Files that are made together and can be kept together, such as the pages of one study.
 *
 * @param seal stands for what the files were made from and for the rest of this record, so a damaged record is not reused
 * @param notes what the maker needs to remember in order to skip the work
 * @param files the checksum of each file, by its path in the site
 */
public record Part(String seal, SortedMap<String, List<String>> notes, SortedMap<String, String> files) {

    static Part madeFrom(String key, SortedMap<String, List<String>> notes, SortedMap<String, String> files) {
        return new Part(key + "-" + Checksum.of((notes + " " + files).getBytes(StandardCharsets.UTF_8)), notes, files);
    }

    boolean isMadeFrom(String key) {
        return seal.equals(madeFrom(key, notes, files).seal);
    }

    public List<String> note(String name) {
        return notes.getOrDefault(name, List.of());
    }
}
