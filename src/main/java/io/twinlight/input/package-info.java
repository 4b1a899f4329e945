/** Users' files as text and tables, and the error that says what is wrong with them. */
@NullMarked
package io.twinlight.input;

import org.jspecify.annotations.NullMarked;
