/**
 * Writes, reads and checks certificates; docs/certificate.md has the format. Trusted; not part of
 * the API.
 */
@NullMarked
package org.maxsection.verifier.certificate;

import org.jspecify.annotations.NullMarked;
