package io.twinlight.kind.traffic.request;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.twinlight.input.BadInputException;
import io.twinlight.input.MessageText;
import io.twinlight.job.session.CountRange;
import io.twinlight.job.session.StableHash;
import io.twinlight.network.Network;
import io.twinlight.problem.Session;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** The weights of ordered pairs of nodes, from which sessions are drawn. Immutable. */
public final class TrafficMatrix {
  private final List<Weight> weights;
  private final List<List<Weight>> rows;

  /** The sum of the rows up to each. */
  private final double[] runningSums;

  private final String identity;

  /** That of one pair of different nodes, which is above zero. */
  public record Weight(int source, int target, double value) {}

  /** Takes each pair once, in any order. There must be one. */
  public TrafficMatrix(Stream<Weight> all) {
    weights =
        all.sorted(Comparator.comparingInt(Weight::source).thenComparingInt(Weight::target))
            .toList();
    rows =
        List.copyOf(
            weights.stream()
                .collect(groupingBy(Weight::source, LinkedHashMap::new, toList()))
                .values());
    runningSums = new double[rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      runningSums[row] = (row == 0 ? 0 : runningSums[row - 1]) + sum(rows.get(row));
    }
    StableHash hash = new StableHash();
    weights.forEach(
        each -> hash.add(each.source).add(each.target).add(Double.doubleToLongBits(each.value)));
    identity = hash.hex();
  }

  public List<Weight> weights() {
    return weights;
  }

  public String identity() {
    return identity;
  }

  /** Refuses it if some source could be drawn, and not find so many destinations. */
  public void requireDestinations(int count, Network network) {
    for (List<Weight> row : rows) {
      if (row.size() < count) {
        throw new BadInputException(
            "the source %s has weights for %s, too few for a request with %s. Lower 'destinations', or give it more or none"
                .formatted(
                    MessageText.quote(network.name(row.get(0).source)),
                    MessageText.count(row.size(), "destination"),
                    count));
      }
    }
  }

  /** The source by its row's sum, and then each destination by its weight among those left. */
  Session draw(CountRange destinations, UniformRandomProvider random) {
    int[] drawn = new int[destinations.draw(random)];
    int place =
        Arrays.binarySearch(runningSums, random.nextDouble() * runningSums[rows.size() - 1]);
    List<Weight> left = new ArrayList<>(rows.get(Math.min(rows.size() - 1, Math.abs(place + 1))));
    int source = left.get(0).source;
    for (int i = 0; i < drawn.length; i++) {
      double rest = random.nextDouble() * sum(left);
      int index = 0;
      while (index < left.size() - 1 && rest >= left.get(index).value) {
        rest -= left.get(index++).value;
      }
      drawn[i] = left.remove(index).target;
    }
    return new Session(source, drawn);
  }

  /** A stream's compensated sum is not the same in all releases of Java. */
  private static double sum(List<Weight> row) {
    double sum = 0;
    for (Weight weight : row) {
      sum += weight.value;
    }
    return sum;
  }
}
