/** Methods that run in a process of their own: Python files, and programs in any language. */
@NullMarked
package io.twinlight.method.external;

import org.jspecify.annotations.NullMarked;
