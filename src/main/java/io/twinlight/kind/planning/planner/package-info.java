/** Finds a plan for one set of sessions, and checks it. */
@NullMarked
package io.twinlight.kind.planning.planner;

import org.jspecify.annotations.NullMarked;
