package org.maxsection.job.schedule;

import java.util.Optional;

/**
 * What an executor found when it checked a piece of a certificate.
 *
 * @param rejection empty if all its leaves closed
 */
public record PieceResult(int nodes, Optional<String> rejection) {}
