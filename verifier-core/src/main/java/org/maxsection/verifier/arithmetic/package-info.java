/**
 * Arithmetic with guaranteed error bounds. Trusted; not part of the API.
 *
 * <p>If each input encloses a real number, the result encloses the exact result. A method named
 * {@code certainly...} returns false when it cannot tell, and on NaN.
 *
 * <p>The only facts used about doubles are those that Java specifies: {@code + - * /}, {@code sqrt}
 * and {@code fma} are correctly rounded. So each has a relative error of at most u =
 * 2<sup>-53</sup>, or an absolute error of at most 2<sup>-1075</sup> where it underflows.
 */
@NullMarked
package org.maxsection.verifier.arithmetic;

import org.jspecify.annotations.NullMarked;
