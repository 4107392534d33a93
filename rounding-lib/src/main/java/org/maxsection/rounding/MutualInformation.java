package org.maxsection.rounding;

/**
 * How much the part of one vertex says about the part of another in the Lasserre solution, in bits,
 * averaged over all pairs. The lower it is, the closer rounded sizes are to equal.
 *
 * @param before as solved
 * @param after once conditioned on the vertex that lowers it most
 */
public record MutualInformation(double before, double after) {}
