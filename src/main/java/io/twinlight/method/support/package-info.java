/** What the heuristic and the exact methods share. Not part of the supported API. */
@NullMarked
package io.twinlight.method.support;

import org.jspecify.annotations.NullMarked;
