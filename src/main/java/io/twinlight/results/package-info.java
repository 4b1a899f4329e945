/**
 * What a sweep's rows add up to: the {@link io.twinlight.results.Summary} of one run and the {@link
 * io.twinlight.results.Comparison} of two. Spark SQL reduces the rows to counts and exact sums, and
 * the driver turns those into statistics, tables and files.
 */
@NullMarked
package io.twinlight.results;

import org.jspecify.annotations.NullMarked;
