package io.twinlight.audit;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Session;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * Joins the links of a design that light can only pass one after another. A cut anywhere along them
 * has the same effect, so the first can fail for all. Long routes then have few states.
 */
final class SeriesLinks {
  private SeriesLinks() {}

  /**
   * For each link of the design, the probability that its series is down if it is the first, and
   * else zero.
   */
  static IntToDoubleFunction joined(Instance instance, Design design, IntToDoubleFunction down) {
    Map<Integer, Integer> successors = successors(instance, design);
    Set<Integer> followers = Set.copyOf(successors.values());
    Map<Integer, Double> joined = new HashMap<>();
    for (int first : Sets.difference(successors.keySet(), followers)) {
      double any = 0;
      for (Integer arc = first; arc != null; arc = successors.get(arc)) {
        any += (1 - any) * down.applyAsDouble(Network.linkOf(arc));
        joined.put(Network.linkOf(arc), 0.0);
      }
      joined.put(Network.linkOf(first), any);
    }
    return link -> joined.getOrDefault(link, down.applyAsDouble(link));
  }

  /**
   * By the arc into it, the arc out of each node that neither sends nor receives, and has no
   * others.
   */
  private static Map<Integer, Integer> successors(Instance instance, Design design) {
    Network network = instance.network();
    List<Integer> arcs = Ints.asList(design.arcs());
    ListMultimap<Integer, Integer> inputs = Multimaps.index(arcs, network::head);
    ListMultimap<Integer, Integer> outputs = Multimaps.index(arcs, network::tail);
    Session session = instance.session();
    Map<Integer, Integer> successors = new HashMap<>();
    for (int node : inputs.keySet()) {
      List<Integer> in = inputs.get(node);
      List<Integer> out = outputs.get(node);
      if (in.size() == 1
          && out.size() == 1
          && out.get(0) != Network.opposite(in.get(0))
          && node != session.source()
          && !Ints.contains(session.destinations(), node)) {
        successors.put(in.get(0), out.get(0));
      }
    }
    return successors;
  }
}
