package io.twinlight.output;

import io.twinlight.job.ResultRow;
import io.twinlight.method.Status;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The two kinds of result file. Rows that may be retried have files of their own, so a retry only
 * deletes files, and no published file is ever changed.
 */
enum RowKind {
  SETTLED("part"),
  FAILED("failed");

  private final String prefix;
  private final Pattern names;

  RowKind(String prefix) {
    this.prefix = prefix;
    names = Pattern.compile(prefix + "-[0-9a-f-]{36}\\.parquet");
  }

  static RowKind of(ResultRow row) {
    return row.status() == Status.ERROR || row.status() == Status.TIMEOUT ? FAILED : SETTLED;
  }

  /** A name without its extension, which the file gets when it is published. */
  String newStem() {
    return prefix + "-" + UUID.randomUUID();
  }

  boolean includes(String fileName) {
    return names.matcher(fileName).matches();
  }
}
