package io.twinlight.job.session;

import io.twinlight.network.Network;
import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Uniformly random sessions with k destinations, each computed from its index alone in O(k).
 *
 * <p>Every session has a generator of its own, so any executor can draw any session. The generator
 * takes the first k + 1 steps of a Fisher-Yates shuffle of the eligible nodes, and a map holds only
 * the places that the shuffle has touched. Costs play no part, so sweeps that differ in nothing but
 * {@code cost} stay paired.
 */
public final class RandomSessions implements SessionSeries {
  /** The odd constant that SplitMix64 adds for each step. */
  private static final long STEP = 0x9e3779b97f4a7c15L;

  private final Pool pool;
  private final int destinationCount;
  private final long size;
  private final long stream;

  /** What all random sessions on one network share. */
  public static final class Pool {
    private final int[] nodes;
    private final long key;

    public Pool(Network network, Endpoints endpoints, long seed) {
      nodes = endpoints.of(network);
      StableHash digest = new StableHash().add(seed).add(nodes);
      for (int node = 0; node < network.nodeCount(); node++) {
        digest.add(network.name(node)).add(sortedNeighbours(network, node));
      }
      key = digest.asLong();
    }

    private static int[] sortedNeighbours(Network network, int node) {
      int[] neighbours = new int[network.degree(node)];
      Arrays.setAll(neighbours, i -> network.head(network.outArc(node, i)));
      Arrays.sort(neighbours);
      return neighbours;
    }

    private Pool(int[] nodes, long key) {
      this.nodes = nodes;
      this.key = key;
    }

    /** The same nodes, with draws that are independent of this pool's. */
    public Pool apart(String purpose) {
      return new Pool(nodes, new StableHash().add(key).add(purpose).asLong());
    }

    public int size() {
      return nodes.length;
    }

    /** A copy of the eligible nodes. */
    public int[] nodes() {
      return nodes.clone();
    }

    /** A hash of the seed, the eligible nodes and the network's shape. */
    public long key() {
      return key;
    }
  }

  public RandomSessions(Pool pool, int destinationCount, long size) {
    this.pool = pool;
    this.destinationCount = destinationCount;
    this.size = size;
    stream = new StableHash().add(pool.key).add(destinationCount).asLong();
  }

  public int destinationCount() {
    return destinationCount;
  }

  public int[] eligibleNodes() {
    return pool.nodes();
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public Session get(long index) {
    Objects.checkIndex(index, size);
    UniformRandomProvider random = new SplitMix64(new SplitMix64(stream + index * STEP).nextLong());
    Map<Integer, Integer> moved = new HashMap<>(2 * destinationCount + 2);
    int source = draw(0, moved, random);
    int[] destinations = new int[destinationCount];
    for (int i = 0; i < destinationCount; i++) {
      destinations[i] = draw(i + 1, moved, random);
    }
    return new Session(source, destinations);
  }

  private int draw(int step, Map<Integer, Integer> moved, UniformRandomProvider random) {
    int place = step + random.nextInt(pool.nodes.length - step);
    Integer drawn = moved.put(place, moved.getOrDefault(step, step));
    return pool.nodes[drawn == null ? place : drawn];
  }

  @Override
  public Optional<Splitters> splitters(long index) {
    return Optional.empty();
  }

  @Override
  public String identity() {
    return "random " + stream;
  }

  @Override
  public String idSuffix(long index) {
    return "";
  }
}
