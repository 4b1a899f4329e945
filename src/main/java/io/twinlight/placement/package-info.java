/** Searches for the splitters that make a sample of sessions cheapest, and scores them exactly. */
@NullMarked
package io.twinlight.placement;

import org.jspecify.annotations.NullMarked;
