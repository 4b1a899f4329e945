package io.twinlight.kind.traffic.summary;

import static java.util.stream.Collectors.groupingBy;

import io.twinlight.contrast.Contrast;
import io.twinlight.contrast.Pairing;
import io.twinlight.contrast.PairingSums;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.GridPoint;
import io.twinlight.job.Labels;
import io.twinlight.kind.traffic.work.BlockedShare;
import io.twinlight.kind.traffic.work.ReplicationRow;
import io.twinlight.kind.traffic.work.TrafficAxes;
import io.twinlight.wavelength.Modulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * All the figures of a traffic job. None depends on the order of the rows.
 *
 * @param tallies one for each combination and method, in the job's order
 * @param differences each method against each that the job lists before it, and against each policy
 * @param loads none for a trace
 */
public record TrafficSummary(
    Grid grid,
    boolean finished,
    List<BlockingTally> tallies,
    List<Contrast> contrasts,
    List<BlockingDifference> differences,
    List<LoadAtTarget> loads) {

  /**
   * Sums up the rows of a grid.
   *
   * @param ended whether the run reached its end, and so will add no replication for precision
   */
  public static TrafficSummary of(Grid grid, List<ReplicationRow> rows, boolean ended) {
    Map<List<String>, List<ReplicationRow>> groups =
        rows.stream().collect(groupingBy(row -> List.of(row.combinationId(), row.method())));
    List<BlockingTally> tallies = new ArrayList<>();
    List<Pairing> methodPairs = new ArrayList<>();
    for (Combination combination : grid.combinations()) {
      int first = tallies.size();
      for (String method : grid.methodsOf(combination)) {
        List<ReplicationRow> own =
            groups.getOrDefault(List.of(combination.id(), method), List.of());
        BlockingTally tally = new BlockingTally(combination, method, own);
        for (BlockingTally baseline : tallies.subList(first, tallies.size())) {
          methodPairs.add(new Pairing(Grid.METHOD, tally.point(), baseline.point()));
        }
        tallies.add(tally);
      }
    }
    boolean finished =
        tallies.stream()
            .noneMatch(
                each -> each.missing() > 0 || (!ended && each.mayGrow() && each.missesPrecision()));
    List<GridPoint> points = tallies.stream().map(BlockingTally::point).toList();
    List<Pairing> againstPolicies = againstPolicies(points);
    methodPairs.addAll(againstPolicies);
    List<Pairing> pairings =
        Stream.concat(Pairing.allAmong(points, grid).stream(), againstPolicies.stream()).toList();
    PairingSums sums =
        PairingSums.of(
            new BlockedShare(),
            Stream.concat(pairings.stream(), methodPairs.stream()).distinct().toList(),
            tallies.stream().flatMap(each -> each.complete().stream()).toList());
    return new TrafficSummary(
        grid,
        finished,
        List.copyOf(tallies),
        pairings.stream().map(sums::contrast).toList(),
        methodPairs.stream()
            .map(sums::contrast)
            .flatMap(each -> BlockingDifference.of(each).stream())
            .toList(),
        loads(grid, tallies));
  }

  /** A policy has combinations of its own, and is the baseline of every assignment and pricing. */
  private static List<Pairing> againstPolicies(List<GridPoint> points) {
    List<Pairing> pairs = new ArrayList<>();
    for (List<GridPoint> rivals :
        Labels.group(points, each -> each.combination().labels().without(TrafficAxes.OF_METHODS))) {
      for (GridPoint policy :
          rivals.stream().filter(each -> each.combination().isForPolicies()).toList()) {
        rivals.stream()
            .filter(each -> !each.combination().isForPolicies())
            .forEach(each -> pairs.add(new Pairing(Grid.METHOD, each, policy)));
      }
    }
    return pairs;
  }

  /** Those of the job, which all its combinations share. */
  public List<Modulation> modulations() {
    return tallies.get(0).traffic().modulations();
  }

  /** Whether some loads are not true Erlang. */
  public boolean hasTruncatedHolding() {
    return grid.axes().contains(TrafficAxes.HOLDING);
  }

  private static List<LoadAtTarget> loads(Grid grid, List<BlockingTally> tallies) {
    List<BlockingTally> measured =
        tallies.stream()
            .filter(each -> each.replications() > 0 && each.traffic().drawn().isPresent())
            .toList();
    List<LoadAtTarget> loads = new ArrayList<>();
    for (List<BlockingTally> setting :
        Labels.group(measured, each -> each.labels().without(List.of(TrafficAxes.LOAD)))) {
      for (String method : grid.methods()) {
        List<BlockingTally> curve =
            setting.stream().filter(each -> each.method().equals(method)).toList();
        if (!curve.isEmpty()) {
          loads.add(LoadAtTarget.of(curve));
        }
      }
    }
    return List.copyOf(loads);
  }

  /** All replications, in the job's order. */
  public List<ReplicationRow> rows() {
    return tallies.stream()
        .flatMap(each -> Stream.concat(each.complete().stream(), each.failures().stream()))
        .toList();
  }
}
