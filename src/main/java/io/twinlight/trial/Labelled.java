package io.twinlight.trial;

import io.twinlight.job.Labels;

/** A row with a value on each axis, which a {@link RowTable} spreads over columns. */
public interface Labelled {
  Labels labels();
}
