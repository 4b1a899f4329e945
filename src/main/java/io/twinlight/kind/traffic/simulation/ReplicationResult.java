package io.twinlight.kind.traffic.simulation;

import io.twinlight.wavelength.BlockingCause;
import java.util.List;
import java.util.Map;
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
 */
public record ReplicationResult(
    long requests,
    Map<BlockingCause, Long> blockedByCause,
    double totalCost,
    List<Double> arcUtilisations,
    long unrestorable,
    long undecided,
    long solves,
    boolean cutShort) {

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

  /** The mean over all arcs. */
  public OptionalDouble utilisation() {
    return arcUtilisations.stream().mapToDouble(Double::doubleValue).average();
  }
}
