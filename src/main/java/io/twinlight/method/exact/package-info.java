/** Methods that prove their designs best, on the solvers of OR-Tools. */
@NullMarked
package io.twinlight.method.exact;

import org.jspecify.annotations.NullMarked;
