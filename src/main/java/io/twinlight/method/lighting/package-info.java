/**
 * The methods' own searches for lightings within hardware limits. Not part of the supported API.
 */
@NullMarked
package io.twinlight.method.lighting;

import org.jspecify.annotations.NullMarked;
