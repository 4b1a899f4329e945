/** How many wavelengths any plan of a set of sessions needs. */
@NullMarked
package io.twinlight.kind.planning.bound;

import org.jspecify.annotations.NullMarked;
