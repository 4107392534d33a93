package org.maxsection.job.solve;

/**
 * One Spark task: every {@code lanes}-th trial, from {@code index} on.
 *
 * @param seconds how long it may take, infinite without a limit. It is a span, not a moment, since
 *     the clocks of a cluster need not agree.
 */
record Lane(int index, int lanes, double seconds) {}
