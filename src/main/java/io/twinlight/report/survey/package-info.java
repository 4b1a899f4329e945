/** What the report needs of a sweep's rows beyond the summary, gathered in one pass on Spark. */
@NullMarked
package io.twinlight.report.survey;

import org.jspecify.annotations.NullMarked;
