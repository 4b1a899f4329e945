package io.twinlight.job;

import io.twinlight.method.Status;

/** The work behind one result row: one method on one session of a combination. */
public record Task(Combination combination, long session, String method) {

  /** The {@code error} row for a task that could not be run, such as one that crashes its JVM. */
  public ResultRow errorRow(String message) {
    return new RowMaker(this).withoutDesign(Status.ERROR, 0, message);
  }
}
