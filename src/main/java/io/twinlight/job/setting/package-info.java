/** The keys of a job file as they were written, each with its place for messages. */
@NullMarked
package io.twinlight.job.setting;

import org.jspecify.annotations.NullMarked;
