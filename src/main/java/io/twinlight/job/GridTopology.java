package io.twinlight.job;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.twinlight.input.UserFiles;
import io.twinlight.network.Network;
import io.twinlight.topology.TopologyLoader;
import io.twinlight.topology.model.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A topology in a grid.
 *
 * @param spec how the job named it, with globs and relative paths resolved
 * @param identity what it adds to the ids of its combinations
 * @param lengthsChecksum what its km add to those of combinations whose designs depend on them
 */
public record GridTopology(
    String spec, String identity, Topology topology, String lengthsChecksum) {
  public GridTopology(String spec, String identity, Topology topology) {
    this(spec, identity, topology, checksumOfLengths(topology.network()));
  }

  private static String checksumOfLengths(Network network) {
    if (!network.hasKm()) {
      return "";
    }
    Hasher hasher = Hashing.sha256().newHasher();
    IntStream.range(0, network.arcCount()).mapToDouble(network::km).forEach(hasher::putDouble);
    return hasher.hash().toString();
  }

  /**
   * Identifies each topology by content and file name. Its folder plays no part, so files may move.
   * Nor does its name in the results, which grows when a namesake joins the job.
   */
  public static List<GridTopology> identify(List<String> specs, List<Topology> topologies) {
    List<GridTopology> identified = new ArrayList<>();
    Map<String, Integer> copies = new HashMap<>();
    for (int i = 0; i < specs.size(); i++) {
      String stem = UserFiles.stem(TopologyLoader.withoutOptions(specs.get(i)));
      String content = stem.toLowerCase(Locale.ROOT) + " " + topologies.get(i).checksum();
      String identity = content + " " + copies.merge(content, 1, Integer::sum);
      identified.add(new GridTopology(specs.get(i), identity, topologies.get(i)));
    }
    return identified;
  }

  /** The value of the {@code topology} column. */
  public String name() {
    return topology.name();
  }

  public Network network() {
    return topology.network();
  }

  /** This topology with the km of another that has the same nodes, links and costs. */
  public GridTopology withLengthsOf(GridTopology other) {
    return lengthsChecksum.equals(other.lengthsChecksum)
        ? this
        : new GridTopology(spec, identity, other.topology.withName(name()));
  }
}
