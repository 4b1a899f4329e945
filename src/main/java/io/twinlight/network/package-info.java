/** The immutable network on primitive arrays, and what follows from its shape alone. */
@NullMarked
package io.twinlight.network;

import org.jspecify.annotations.NullMarked;
