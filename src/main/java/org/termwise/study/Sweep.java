package org.termwise.study;

import java.util.List;
import org.termwise.model.Input;

/**
 * One entry of {@code sweeps}.
 *
 * @param show the quantities to tabulate
 * @param at the table's time
 */
public record Sweep(String name, Input vary, double[] values, List<String> show, double at, String set, String notes) {}
