/** Methods that are quick and prove nothing. None of them needs native code. */
@NullMarked
package io.twinlight.method.heuristic;

import org.jspecify.annotations.NullMarked;
