/**
 * Finds multipliers for the linear programs of the bound. Not trusted, since the bound verifies
 * whatever it is offered; not part of the API.
 */
@NullMarked
package org.maxsection.verifier.lp;

import org.jspecify.annotations.NullMarked;
