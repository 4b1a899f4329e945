/** Loads the native code of OR-Tools, for the exact methods and the verifier. */
@NullMarked
package io.twinlight.solver;

import org.jspecify.annotations.NullMarked;
