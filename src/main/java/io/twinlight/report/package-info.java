/**
 * The page, figures and tables of a sweep. {@link io.twinlight.report.Report} is the way in. Spark
 * reduces the rows to aggregates whose number depends on the grid alone, and the driver draws them.
 */
@NullMarked
package io.twinlight.report;

import org.jspecify.annotations.NullMarked;
