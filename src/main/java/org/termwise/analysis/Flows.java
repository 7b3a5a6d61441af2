package org.termwise.analysis;

import java.util.List;

/** The model as compartments. */
public record Flows(List<String> states) {}
