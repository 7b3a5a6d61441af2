package org.termwise.study;

import java.util.List;
import org.termwise.model.Input;

/**
 * One entry of {@code recover}.
 *
 * @param from the names of published tables and series
 * @param solver a solver's label, or {@link Study#REFERENCE}
 */
public record RecoverJob(
        String name, List<Input> parameters, List<String> from, String solver, String set, String notes) {}
