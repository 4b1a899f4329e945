package io.twinlight.trial;

import io.twinlight.job.Labels;
import io.twinlight.method.Status;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What the machinery knows of a result row of any kind: one method on one unit of work. */
public interface SweepRow extends Labelled, Serializable {
  String combinationId();

  String method();

  /** Its index in the combination. */
  long unit();

  /** See {@link io.twinlight.job.Combination#unitId}. */
  default String unitId() {
    return combinationId() + "-" + unit();
  }

  @Override
  Labels labels();

  Status status();

  double runtimeMs();

  boolean cutShort();

  @Nullable String message();

  /** What came of it, in a few words. */
  String outcome();

  /** Whether the row shows a fault in its method, which makes a command exit with status 1. */
  default boolean isFault() {
    return status() == Status.ERROR || status() == Status.INVALID;
  }

  /** Whether the method came to an answer, so that the row is no fault and no timeout. */
  default boolean isResult() {
    return !isFault() && status() != Status.TIMEOUT;
  }
}
