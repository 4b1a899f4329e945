/** What is asked and what is answered: sessions, splitters, instances and designs. */
@NullMarked
package io.twinlight.problem;

import org.jspecify.annotations.NullMarked;
