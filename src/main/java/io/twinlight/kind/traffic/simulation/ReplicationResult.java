package io.twinlight.kind.traffic.simulation;

import io.twinlight.wavelength.BlockingCause;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The figures of one replication, over its counted requests.
 *
 * @param blockedByCause has every cause
 * @param totalCost of the accepted requests' designs, at true costs
 * @param arcUtilisations for each arc, the mean share of its wavelengths that was held between the
 *     first and the last counted arrival. Empty if no time passed between those
 * @param solves the calls of the method
 * @param cutShort whether the clock ended a solve, also in the warm-up, so that a rerun may differ
 * @param bandwidthBlocking the blocked share of the Gb/s, if requests have bit rates
 * @param acceptedByModulation in the order of the modulations
 */
public record ReplicationResult(
    long requests,
    Map<BlockingCause, Long> blockedByCause,
    double totalCost,
    List<Double> arcUtilisations,
    long unrestorable,
    long undecided,
    long solves,
    boolean cutShort,
    OptionalDouble bandwidthBlocking,
    List<Long> acceptedByModulation) {

  public long blocked() {
    return blockedByCause.values().stream().mapToLong(Long::longValue).sum();
  }

  public long blocked(BlockingCause cause) {
    return blockedByCause.getOrDefault(cause, 0L);
  }

  public double blocking() {
    return (double) blocked() / requests;
  }

  /** Empty if no request was accepted. */
  public OptionalDouble meanCost() {
    long accepted = requests - blocked();
    return accepted == 0 ? OptionalDouble.empty() : OptionalDouble.of(totalCost / accepted);
  }

  /** Of the accepted requests. Empty without any, or without modulations. */
  public Optional<List<Double>> modulationShares() {
    long accepted = requests - blocked();
    return accepted == 0 || acceptedByModulation.isEmpty()
        ? Optional.empty()
        : Optional.of(
            acceptedByModulation.stream().map(count -> (double) count / accepted).toList());
  }

  /** The mean over all arcs. */
  public OptionalDouble utilisation() {
    return arcUtilisations.stream().mapToDouble(Double::doubleValue).average();
  }
}
