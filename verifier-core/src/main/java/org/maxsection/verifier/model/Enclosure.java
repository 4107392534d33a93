package org.maxsection.verifier.model;

/**
 * Proved bounds on a real number.
 *
 * @param low a double that is at most the number
 * @param high a double that is at least the number
 */
public record Enclosure(double low, double high) {}
