package io.twinlight.query;

import com.google.common.collect.ComparisonChain;
import io.twinlight.job.Combination;
import io.twinlight.trial.SweepRow;
import java.util.stream.Stream;

/** For rows that rest on many solves, and come out alike in every run unless a clock ends one. */
public abstract class RepeatableRowRules<R extends SweepRow> implements RowRules<R> {
  private static final long serialVersionUID = 1L;

  /** Whether two results have the same figures. */
  protected abstract boolean agree(R one, R other);

  /** Whether the next row is worse than a base that is no fault. Either may be a timeout. */
  protected abstract boolean isWorse(R base, R next);

  /** For two results that no clock has touched. */
  protected abstract RowChange changeOfResult(R base, R next);

  @Override
  public final RowChange change(R base, R next) {
    if (next.isFault() && !base.isFault()) {
      return RowChange.WORSE_STATUS;
    }
    if (base.cutShort() || next.cutShort()) {
      return !base.isFault() && isWorse(base, next)
          ? RowChange.CUT_SHORT_WORSE
          : RowChange.CUT_SHORT;
    }
    if (base.isFault()) {
      return next.isFault() ? RowChange.SAME : RowChange.IMPROVED;
    }
    return changeOfResult(base, next);
  }

  @Override
  public final boolean isTimed(R row) {
    return row.isResult();
  }

  @Override
  public final String place(R row, Combination combination) {
    return "%s (%s), %s %s"
        .formatted(combination.id(), combination, combination.kind().unit(), row.unit());
  }

  @Override
  public final int compareBestFoundedFirst(R one, R other) {
    return ComparisonChain.start()
        .compareTrueFirst(one.isResult(), other.isResult())
        .compareFalseFirst(one.cutShort(), other.cutShort())
        .result();
  }

  @Override
  public final boolean contradicts(R one, R other, boolean eitherIsOutdated) {
    return !eitherIsOutdated
        && Stream.of(one, other).allMatch(row -> row.isResult() && !row.cutShort())
        && !agree(one, other);
  }

  @Override
  public final String disagreement(String list) {
    return "the counts of the parts disagree:%s\nThey ran different code under one method's name. Leave a part out, or run it again."
        .formatted(list);
  }
}
