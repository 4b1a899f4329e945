/** Judges designs. Nothing here is shared with the methods that make them. */
@NullMarked
package io.twinlight.check;

import org.jspecify.annotations.NullMarked;
