/** Holds finished designs to further failures, and brackets their availability. */
@NullMarked
package io.twinlight.audit;

import org.jspecify.annotations.NullMarked;
