/** What is claimed: exact numbers, claims, configurations and the cut probability f. Trusted. */
@NullMarked
package org.maxsection.verifier.model;

import org.jspecify.annotations.NullMarked;
