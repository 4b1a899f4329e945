/** The command line: a thin class for each command. */
@NullMarked
package io.twinlight.cli;

import org.jspecify.annotations.NullMarked;
