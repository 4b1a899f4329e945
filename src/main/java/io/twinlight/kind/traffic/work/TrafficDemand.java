package io.twinlight.kind.traffic.work;

import static java.util.stream.Collectors.joining;

import io.twinlight.job.Combination;
import io.twinlight.job.Demand;
import io.twinlight.job.Grid;
import io.twinlight.job.Labels;
import io.twinlight.job.SessionDraws;
import io.twinlight.job.join.GridConflicts;
import io.twinlight.kind.traffic.request.RequestSource;
import io.twinlight.kind.traffic.request.TrafficMatrix;
import io.twinlight.wavelength.Modulation;
import io.twinlight.wavelength.SlotRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The replications of one combination.
 *
 * @param modulations the densest first. None unless the requests have bit rates
 * @param warmUp the requests of a replication that come before the counted ones
 * @param requests the counted ones
 */
public record TrafficDemand(
    RequestSource source,
    List<Modulation> modulations,
    long warmUp,
    long requests,
    ReplicationPlan plan,
    long size)
    implements Demand {

  /** After so many mean holding times, the empty start has all but faded. */
  private static final int HOLDING_TIMES_TO_WARM_UP = 10;

  public static TrafficDemand of(Combination combination) {
    return (TrafficDemand) combination.demand();
  }

  static long defaultWarmUp(double load) {
    return (long) Math.ceil(HOLDING_TIMES_TO_WARM_UP * load);
  }

  /** How the requests are drawn, unless they are a trace. */
  public Optional<RequestSource.Drawn> drawn() {
    return source instanceof RequestSource.Drawn drawn ? Optional.of(drawn) : Optional.empty();
  }

  /** All that decides a replication's row, which the plan does not. */
  @Override
  public String identity(Labels labels) {
    return String.join(
            " ",
            "traffic",
            TrafficAxes.WAVELENGTHS.text(labels),
            TrafficAxes.ASSIGNMENT.text(labels),
            TrafficAxes.PRICING.text(labels),
            source.identity(),
            warmUp + "+" + requests)
        + modulations.stream()
            .map(
                each ->
                    " %s %s %s"
                        .formatted(
                            each.name(),
                            Double.doubleToLongBits(each.bits()),
                            Double.doubleToLongBits(each.reach())))
            .collect(joining());
  }

  public SlotRules slots(Labels labels) {
    return new SlotRules(
        modulations, labels.get(TrafficAxes.GUARD), labels.get(TrafficAxes.DIRECTION));
  }

  public Optional<TrafficMatrix> matrix() {
    return drawn().flatMap(RequestSource.Drawn::matrix);
  }

  @Override
  public boolean isUnicastTraffic() {
    return source.extremes().destinations() == 1;
  }

  @Override
  public boolean needsLengths() {
    return modulations.stream().anyMatch(Modulation::hasReach);
  }

  @Override
  public String origin() {
    return drawn().isPresent() ? "drawn requests" : "a trace";
  }

  @Override
  public Labels labels() {
    return Labels.NONE.with(
        SessionDraws.DESTINATIONS,
        drawn().map(each -> each.destinations().toString()).orElse(null));
  }

  @Override
  public List<String> describe(List<String> axisWords) {
    List<String> words = new ArrayList<>(drawn().isPresent() ? List.of() : List.of(origin()));
    words.addAll(axisWords);
    words.add(requests + " requests after " + warmUp);
    return words;
  }

  @Override
  public boolean takesArcs() {
    return true;
  }

  @Override
  public Optional<Growth> growth() {
    return plan.precision().stream()
        .mapToObj(
            precision ->
                new Growth(
                    precision,
                    plan.maxReplications(),
                    count -> new TrafficDemand(source, modulations, warmUp, requests, plan, count)))
        .findFirst();
  }

  /** No job could have the rows of both, and no summary could tell them apart. */
  public static List<String> mergeConflicts(Grid first, Grid second) {
    List<String> conflicts = new ArrayList<>();
    GridConflicts.networksThatDiffer(first, second, TrafficDemand::traceIdentity)
        .forEach(network -> conflicts.add("the trace on " + network + " has changed"));
    GridConflicts.unlessAllAgree("traffic.requests", first, second, each -> "" + of(each).requests)
        .ifPresent(conflicts::add);
    GridConflicts.unlessAllAgree(
            ModulationKey.KEY, first, second, each -> of(each).modulations.toString())
        .ifPresent(conflicts::add);
    GridConflicts.networksThatDiffer(
            first,
            second,
            each -> Optional.of(of(each).matrix().map(TrafficMatrix::identity).orElse("")))
        .forEach(network -> conflicts.add("the matrix on " + network + " has changed"));
    if (!hasDefaultWarmUps(first) || !hasDefaultWarmUps(second)) {
      GridConflicts.unlessAllAgree("traffic.warm_up", first, second, each -> "" + of(each).warmUp)
          .ifPresent(conflicts::add);
    }
    return conflicts;
  }

  /** The default grows with the load, so it is the one way for a job to have several. */
  private static boolean hasDefaultWarmUps(Grid grid) {
    return grid.combinations().stream()
        .map(TrafficDemand::of)
        .allMatch(
            each -> each.drawn().filter(it -> each.warmUp == defaultWarmUp(it.load())).isPresent());
  }

  private static Optional<String> traceIdentity(Combination combination) {
    return of(combination).source instanceof RequestSource.Trace trace
        ? Optional.of(trace.identity())
        : Optional.empty();
  }
}
