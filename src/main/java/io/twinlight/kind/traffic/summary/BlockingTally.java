package io.twinlight.kind.traffic.summary;

import io.twinlight.job.Combination;
import io.twinlight.job.GridPoint;
import io.twinlight.job.Labels;
import io.twinlight.kind.traffic.work.ReplicationRow;
import io.twinlight.kind.traffic.work.TrafficDemand;
import io.twinlight.statistics.CountSample;
import io.twinlight.statistics.Estimate;
import io.twinlight.statistics.Interval;
import io.twinlight.statistics.Mean;
import io.twinlight.statistics.MeanSums;
import io.twinlight.statistics.PairedSums;
import io.twinlight.wavelength.BlockingCause;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One method on one combination. Its figures are over the replications that ran to their end. */
public final class BlockingTally {
  private final Combination combination;
  private final String method;
  private final List<ReplicationRow> rows;
  private final List<ReplicationRow> complete;

  BlockingTally(Combination combination, String method, List<ReplicationRow> rows) {
    this.combination = combination;
    this.method = method;
    // Sums of doubles depend on the order of their terms.
    this.rows =
        rows.stream().sorted(Comparator.comparingLong(ReplicationRow::replication)).toList();
    complete = this.rows.stream().filter(ReplicationRow::isComplete).toList();
  }

  public Combination combination() {
    return combination;
  }

  public String method() {
    return method;
  }

  public TrafficDemand traffic() {
    return TrafficDemand.of(combination);
  }

  public Labels labels() {
    return combination.labels();
  }

  public GridPoint point() {
    return new GridPoint(combination, labels(), method);
  }

  List<ReplicationRow> complete() {
    return complete;
  }

  /** Those that ran to their end. */
  public long replications() {
    return complete.size();
  }

  /** The replications that did not. */
  public List<ReplicationRow> failures() {
    return rows.stream().filter(row -> !row.isComplete()).toList();
  }

  /** Of the replications that the job asks for at least. */
  public long missing() {
    long asked = combination.size();
    return asked - rows.stream().filter(row -> row.replication() < asked).count();
  }

  public long cutShort() {
    return rows.stream().filter(ReplicationRow::cutShort).count();
  }

  public long requests() {
    return total(ReplicationRow::requests);
  }

  public long blocked() {
    return total(ReplicationRow::blocked);
  }

  public long blocked(BlockingCause cause) {
    return total(row -> blocked(row, cause));
  }

  public long unrestorable() {
    return total(ReplicationRow::unrestorable);
  }

  public long undecided() {
    return total(ReplicationRow::undecidedCount);
  }

  /** The share of requests that were blocked, if there is a replication. */
  public Optional<Estimate> blocking() {
    return share(ReplicationRow::blocked);
  }

  public Optional<Estimate> blocking(BlockingCause cause) {
    return share(row -> blocked(row, cause));
  }

  /**
   * The mean share of the offered Gb/s that was blocked. It has an interval where the blocking has.
   */
  public Optional<Estimate> bandwidthBlocking() {
    return Estimate.mean(meanOf(ReplicationRow::bandwidthBlocking))
        .map(
            mean ->
                blocking().flatMap(Estimate::interval).isPresent() ? mean : mean.withoutInterval())
        .map(mean -> mean.map(share -> Math.max(0, Math.min(1, share))));
  }

  /** That among all accepted requests, of the modulation at this position in the job's. */
  public OptionalDouble modulationShare(int position) {
    double count = 0;
    for (ReplicationRow row : complete) {
      count +=
          row.modulationShares() == null ? 0 : row.modulationShares().get(position) * accepted(row);
    }
    return ratio(count, requests() - blocked());
  }

  /** Half the interval's width, as a share of the blocking. Empty if there is no interval. */
  public OptionalDouble precision() {
    return blockedCounts().precision();
  }

  CountSample blockedCounts() {
    return new CountSample(List.copyOf(blockedByReplication().values()));
  }

  /** Whether the job asks for a precision that these replications do not show. */
  public boolean missesPrecision() {
    OptionalDouble asked = traffic().plan().precision();

    return asked.isPresent() && precision().orElse(Double.POSITIVE_INFINITY) > asked.getAsDouble();
  }

  /** Whether the job allows more replications than there are rows. */
  boolean mayGrow() {
    return rows.size() < traffic().plan().maxReplications();
  }

  /** Over all accepted requests, so a replication weighs as much as it accepted. */
  public OptionalDouble meanCost() {
    double cost = 0;
    for (ReplicationRow row : complete) {
      cost += costOfAccepted(row);
    }
    return ratio(cost, requests() - blocked());
  }

  /** The mean cost, with the interval of a ratio of sums over the replications. */
  public Optional<Estimate> cost() {
    PairedSums costAndAccepted = new PairedSums();
    complete.forEach(row -> costAndAccepted.add(costOfAccepted(row), (double) accepted(row)));
    Optional<Interval> interval =
        Estimate.gap(costAndAccepted.means())
            .flatMap(gap -> gap.map(percent -> 1 + percent / 100).interval());
    return meanCost().stream()
        .mapToObj(mean -> new Estimate(mean, interval, complete.size()))
        .findFirst();
  }

  private static long accepted(ReplicationRow row) {
    return row.requests() - Objects.requireNonNull(row.blocked());
  }

  private static double costOfAccepted(ReplicationRow row) {
    return Objects.requireNonNullElse(row.meanCost(), 0.0) * accepted(row);
  }

  public OptionalDouble solvesPerRequest() {
    return ratio((double) total(ReplicationRow::solves), requests());
  }

  public OptionalDouble utilisation() {
    return utilisations().value();
  }

  /** One value from each replication that measured it. */
  public Mean utilisations() {
    return meanOf(ReplicationRow::utilisation);
  }

  private Mean meanOf(Function<ReplicationRow, @Nullable Double> figure) {
    MeanSums sums = new MeanSums();
    complete.stream().flatMap(row -> Stream.ofNullable(figure.apply(row))).forEach(sums::add);
    return sums.mean();
  }

  /** The mean for each arc. Empty if no replication measured it. */
  public List<Double> arcUtilisations() {
    List<List<Double>> measured =
        complete.stream()
            .flatMap(row -> Optional.ofNullable(row.arcUtilisation()).stream())
            .filter(arcs -> !arcs.isEmpty())
            .toList();
    return IntStream.range(0, measured.isEmpty() ? 0 : measured.get(0).size())
        .mapToObj(arc -> measured.stream().mapToDouble(arcs -> arcs.get(arc)).sum())
        .map(sum -> sum / measured.size())
        .toList();
  }

  /** The blocked requests of each replication, by its index. */
  SortedMap<Long, Long> blockedByReplication() {
    SortedMap<Long, Long> blocked = new TreeMap<>();
    complete.forEach(row -> blocked.put(row.replication(), Objects.requireNonNull(row.blocked())));
    return blocked;
  }

  /** Every replication of a combination counts this many requests. */
  long requestsPerReplication() {
    return traffic().requests();
  }

  private Optional<Estimate> share(Function<ReplicationRow, @Nullable Long> count) {
    List<Long> counts =
        complete.stream().map(row -> Objects.requireNonNull(count.apply(row))).toList();
    return shareOf(counts, requestsPerReplication())
        .map(mean -> mean.map(share -> Math.max(0, Math.min(1, share))));
  }

  /** The mean of counts, if there are any, as a share of so many requests. */
  static Optional<Estimate> shareOf(List<Long> counts, long requests) {
    CountSample sample = new CountSample(counts);
    return counts.isEmpty()
        ? Optional.empty()
        : Optional.of(Estimate.of(sample.mean(), sample.error()).map(count -> count / requests));
  }

  private long total(Function<ReplicationRow, @Nullable Long> count) {
    return complete.stream().mapToLong(row -> Objects.requireNonNull(count.apply(row))).sum();
  }

  private static OptionalDouble ratio(double sum, long count) {
    return count == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / count);
  }

  private static @Nullable Long blocked(ReplicationRow row, BlockingCause cause) {
    return switch (cause) {
      case UNPROTECTABLE -> row.blockedUnprotectable();
      case CAPACITY -> row.blockedCapacity();
      case NO_DESIGN -> row.blockedNoDesign();
      case BUDGET -> row.blockedBudget();
    };
  }
}
