/** The command that plans one file. */
@NullMarked
package io.twinlight.kind.planning.command;

import org.jspecify.annotations.NullMarked;
