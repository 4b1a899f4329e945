package io.twinlight.problem;

import io.twinlight.input.BadInputException;
import io.twinlight.input.Spelling;
import io.twinlight.network.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * A rule for which nodes get the splitters. Each rule ranks the nodes and takes the first ones, so
 * a placement of more splitters keeps those of a smaller one. Ties go to the earlier node.
 */
public enum Placement {
  /** The nodes with the most links: the paper's kmaxD. */
  MAX_DEGREE("max-degree"),
  /** The nodes on the largest share of the paths of fewest links. */
  BETWEENNESS("betweenness"),
  /** Nodes drawn uniformly. The draw depends only on the seed and the number of nodes. */
  RANDOM("random");

  /** The placement that follows no rule, but comes from a search. */
  public static final String OPTIMISED = "optimised";

  private final String label;

  Placement(String label) {
    this.label = label;
  }

  /**
   * The placement that users call by this name.
   *
   * @throws BadInputException if there is none
   */
  public static Placement parse(String name) {
    for (Placement placement : values()) {
      if (Spelling.fold(placement.label).equals(Spelling.fold(name))) {
        return placement;
      }
    }
    if (isOptimised(name)) {
      throw new BadInputException(
          "'optimised' needs a search over many sessions. Run twinlight place, and give its nodes to --splitter-nodes");
    }
    List<String> labels =
        Stream.concat(Arrays.stream(values()).map(Placement::label), Stream.of(OPTIMISED)).toList();
    throw new BadInputException(
        "unknown placement '%s'.%s The placements are %s"
            .formatted(name, Spelling.hint(name, labels), String.join(", ", labels)));
  }

  public static boolean isOptimised(String name) {
    return List.of(OPTIMISED, "optimized").contains(Spelling.fold(name));
  }

  /** The name in job files, options and results. */
  public String label() {
    return label;
  }

  /**
   * Places splitters on {@code count} of the network's nodes. Only {@link #RANDOM} uses the seed.
   */
  public Splitters place(Network network, int count, long seed) {
    if (count < 0 || count > network.nodeCount()) {
      throw new IllegalArgumentException(
          "cannot place " + count + " splitters on " + network.nodeCount() + " nodes");
    }
    return Splitters.of(Arrays.copyOf(ranking(network, seed), count));
  }

  private int[] ranking(Network network, long seed) {
    return switch (this) {
      case MAX_DEGREE -> descending(network, network::degree);
      case BETWEENNESS -> {
        double[] scores = Betweenness.of(network);
        // Single precision hides the rounding that would break ties between symmetric nodes.
        yield descending(network, node -> (float) scores[node]);
      }
      case RANDOM ->
          ArraySampler.shuffle(
              RandomSource.SPLIT_MIX_64.create(seed),
              IntStream.range(0, network.nodeCount()).toArray());
    };
  }

  private static int[] descending(Network network, IntToDoubleFunction score) {
    return IntStream.range(0, network.nodeCount())
        .boxed()
        .sorted(Comparator.comparingDouble(node -> -score.applyAsDouble(node)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  @Override
  public String toString() {
    return label;
  }
}
