package org.termwise.study;

import java.util.List;

/** The paper that a study reruns. Text that is not given is empty. */
public record Source(List<String> authors, String title, String journal, String year, String doi, String url) {}
