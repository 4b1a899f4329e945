package io.twinlight.results;

import static org.apache.spark.sql.functions.udaf;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.expressions.Aggregator;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.jspecify.annotations.Nullable;

/** {@link ExactSum} as an aggregate. The last digits of Spark's own sum vary with partitioning. */
public final class Sums {
  private static final UserDefinedFunction EXACT = udaf(new Exact(), Encoders.DOUBLE());

  private Sums() {}

  /** The sum of a column's values that are not null, which is 0 if there are none. */
  public static Column exact(Column values) {
    return EXACT.apply(values);
  }

  private static final class Exact extends Aggregator<@Nullable Double, ExactSum, Double> {
    private static final long serialVersionUID = 1L;

    @Override
    public ExactSum zero() {
      return new ExactSum();
    }

    @Override
    public ExactSum reduce(ExactSum sum, @Nullable Double term) {
      return term == null ? sum : sum.add(term);
    }

    @Override
    public ExactSum merge(ExactSum sum, ExactSum other) {
      return sum.add(other);
    }

    @Override
    public Double finish(ExactSum sum) {
      return sum.value();
    }

    @Override
    public Encoder<ExactSum> bufferEncoder() {
      return Encoders.javaSerialization(ExactSum.class);
    }

    @Override
    public Encoder<Double> outputEncoder() {
      return Encoders.DOUBLE();
    }
  }
}
