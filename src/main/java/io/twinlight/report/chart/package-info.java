/** Charts as data, and their forms as SVG, PDF and CSV. JFreeChart draws them. */
@NullMarked
package io.twinlight.report.chart;

import org.jspecify.annotations.NullMarked;
