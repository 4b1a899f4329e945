/** Audits the designs of an output folder, into a folder of its own. */
@NullMarked
package io.twinlight.audit.folder;

import org.jspecify.annotations.NullMarked;
