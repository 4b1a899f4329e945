/** The keys and axes of a planning job, and how a set becomes rows. */
@NullMarked
package io.twinlight.kind.planning.work;

import org.jspecify.annotations.NullMarked;
