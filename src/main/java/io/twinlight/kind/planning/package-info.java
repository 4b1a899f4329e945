/** The kind of job that gives a whole set of sessions their designs and wavelengths. */
@NullMarked
package io.twinlight.kind.planning;

import org.jspecify.annotations.NullMarked;
