/** Which wavelengths are held on each arc, and on which of them a further session is admitted. */
@NullMarked
package io.twinlight.wavelength;

import org.jspecify.annotations.NullMarked;
