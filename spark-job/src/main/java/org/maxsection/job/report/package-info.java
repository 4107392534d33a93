/**
 * One HTML page about a run. Java gathers the figures; the page's own script draws them with D3.
 */
@NullMarked
package org.maxsection.job.report;

import org.jspecify.annotations.NullMarked;
