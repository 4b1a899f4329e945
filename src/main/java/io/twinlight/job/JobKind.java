package io.twinlight.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.twinlight.job.session.AmountRange;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a kind of job says of its job file and its grid: the first part of the contract in {@code
 * io.twinlight.kind.Kind}. A kind has no state.
 */
public interface JobKind extends Serializable {
  /** For messages. */
  String name();

  /** The key that chooses this kind, with its own keys below it. One kind has none. */
  Optional<String> section();

  /** What a unit of its work is called, which also names the column of its index. */
  String unit();

  /** What a unit under the settings of one combination is called in messages. */
  default String problem() {
    return unit();
  }

  /** Its own axes, in the order in which they are shown. */
  List<Axis<?>> ownAxes();

  /** Its further keys, with their section before them. */
  List<String> otherKeys();

  /** Pairs of keys that answer the same question. The first takes the place of the second. */
  List<List<String>> rivalKeys();

  Demands demands(Job job, SessionDraws draws, Consumer<String> warnings);

  /** The values of {@code destinations}, each of which stands for the sizes of some sessions. */
  default List<AmountRange> sessionSizes(Job job) {
    return job.destinationRanges();
  }

  /**
   * Where a job's policies run in place of a point of its axes, or else its other methods. An axis
   * that means nothing to one of the two does not multiply its rows.
   */
  default Labels pointFor(boolean policies, Labels point) {
    return point;
  }

  /** Tells the points that {@link #pointFor} gives to policies. */
  default boolean isForPolicies(Labels point) {
    return false;
  }

  /** What to say before a run about the combinations of one network. */
  default List<String> forecast(List<Combination> combinations) {
    return List.of();
  }

  /** Adds a demand to its combination's entry in {@code run.json}. */
  void store(Combination combination, ObjectNode entry, StoredLists lists);

  Demand restore(
      JsonNode entry, GridTopology topology, Labels labels, SessionDraws draws, StoredLists lists);

  /** Where two jobs of this kind differ in what is no axis, so that they cannot be merged. */
  default List<String> mergeConflicts(Grid first, Grid second) {
    return List.of();
  }

  /** Those of the network, its own, and those of the hardware. */
  default List<Axis<?>> axes() {
    return Stream.of(NetworkSetting.AXES, ownAxes(), HardwareAxes.ALL)
        .flatMap(List::stream)
        .toList();
  }
}
