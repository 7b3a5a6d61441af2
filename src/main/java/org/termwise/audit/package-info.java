/**
 * Checks what a paper prints. Start at {@link Audit}: each printed number is a {@link Claim}, {@link Judge} gives its
 * verdict, {@link Leads} and {@link Sieve} look for a cause, and {@link Recoverer} runs the recover jobs.
 */
package org.termwise.audit;
