/** The summary, tables and figures of a planning job, and the views of one plan. */
@NullMarked
package io.twinlight.kind.planning.report;

import org.jspecify.annotations.NullMarked;
