/**
 * From a job file to checked rows, without Spark.
 *
 * <p>{@link io.twinlight.job.JobFile} reads a {@link io.twinlight.job.Job}, which resolves to a
 * {@link io.twinlight.job.Grid} of combinations. A {@link io.twinlight.job.Runner} turns each
 * {@link io.twinlight.job.Task}, one method on one session of a combination, into a {@link
 * io.twinlight.job.ResultRow}.
 */
@NullMarked
package io.twinlight.job;

import org.jspecify.annotations.NullMarked;
