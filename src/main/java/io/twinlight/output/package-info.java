/** The output folder of a sweep: its rows, its record of the run, and how both survive a crash. */
@NullMarked
package io.twinlight.output;

import org.jspecify.annotations.NullMarked;
