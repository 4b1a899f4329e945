/**
 * Networks and designs as SVG. Nothing here needs Spark, AWT or a font, and the same input always
 * gives the same bytes.
 */
@NullMarked
package io.twinlight.report.drawing;

import org.jspecify.annotations.NullMarked;
