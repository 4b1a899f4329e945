/** The interface that every design method implements, ours and users' alike. */
@NullMarked
package io.twinlight.method;

import org.jspecify.annotations.NullMarked;
