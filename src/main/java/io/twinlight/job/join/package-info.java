/** Whether two jobs belong together, and the job that they make. */
@NullMarked
package io.twinlight.job.join;

import org.jspecify.annotations.NullMarked;
