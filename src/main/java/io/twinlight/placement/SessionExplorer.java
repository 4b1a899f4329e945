package io.twinlight.placement;

import com.google.common.collect.Lists;
import io.twinlight.check.Verifier;
import io.twinlight.method.Deadline;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Splitters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds out what one session costs with a set of splitters, and after an exchange of one of them.
 *
 * <p>Few nodes can help any one session, so they are tested in groups. A solve in which every node
 * splits names some that help. Those are tried singly and taken out, until the rest together gain
 * nothing.
 */
public final class SessionExplorer {
  /**
   * Solves times nodes, for a session in a round. The best nodes come first, and later rounds go
   * on.
   */
  private static final int WORK = 2400;

  private static final int LEAST_SOLVES = 12;

  private final Instance instance;
  private final List<Probe> probes;
  private final int mostProbes;

  private SessionExplorer(Instance instance, List<Probe> known) {
    this.instance = instance;
    probes = new ArrayList<>(known);
    mostProbes = known.size() + Math.max(LEAST_SOLVES, WORK / instance.network().nodeCount());
  }

  /** The session with further probes. Its instance's own splitters play no part. */
  public static ProbedSession explore(Instance instance, ProbedSession known, BitSet splitters) {
    SessionExplorer explorer = new SessionExplorer(instance, known.probes());
    List<BitSet> bases = Lists.newArrayList(splitters);
    explorer.cheapest(splitters).needed().stream()
        .forEach(node -> bases.add(toggled(splitters, node)));
    bases.forEach(explorer::cheapest);
    bases.forEach(base -> explorer.tryAdditions(base, splitters));
    return new ProbedSession(known.index(), explorer.probes, explorer.maySolve());
  }

  /** Whether the session gets a design where every node splits. */
  static boolean canBeServed(Instance instance) {
    return solve(instance.withSplitters(Splitters.all(instance.network()))).isPresent();
  }

  /** Adds to the base each node that is no splitter yet. */
  private void tryAdditions(BitSet base, BitSet splitters) {
    BitSet offered = new BitSet();
    offered.set(0, instance.network().nodeCount());
    offered.andNot(splitters);
    offered.or(base);
    while (maySolve()) {
      Probe together = cheapest(offered);
      if (together.cost() >= cheapest(base).cost()) {
        return;
      }
      for (int node : together.needed().stream().filter(each -> !base.get(each)).toArray()) {
        if (maySolve()) {
          cheapest(toggled(base, node));
        }
        offered.clear(node);
      }
    }
  }

  private boolean maySolve() {
    return probes.size() < mostProbes;
  }

  private Probe cheapest(BitSet splitters) {
    if (probes.stream().noneMatch(probe -> probe.settles(splitters))) {
      probes.add(probe((BitSet) splitters.clone()));
    }
    return probes.stream()
        .filter(probe -> probe.worksWith(splitters))
        .min(Comparator.comparingDouble(Probe::cost))
        .orElseThrow();
  }

  private Probe probe(BitSet splitters) {
    return solve(with(splitters))
        .map(
            design ->
                new Probe(splitters, neededBy(design, splitters), design.cost(instance.network())))
        .orElseGet(() -> new Probe(splitters, new BitSet(), Double.POSITIVE_INFINITY));
  }

  /** No clock ends a solve, or the choice would depend on the machine. */
  private static Optional<Design> solve(Instance asked) {
    return asked.infeasibility().isPresent()
        ? Optional.empty()
        : new DshPlus().solve(asked, Deadline.never()).design();
  }

  private BitSet neededBy(Design design, BitSet splitters) {
    BitSet needed = new BitSet();
    Arrays.stream(design.arcs())
        .map(instance.network()::tail)
        .filter(splitters::get)
        .forEach(needed::set);
    dropUnneeded(needed.stream().toArray(), needed, design);
    return needed;
  }

  /** By halves, as a design can do without most of the splitters that it passes. */
  private void dropUnneeded(int[] nodes, BitSet needed, Design design) {
    Arrays.stream(nodes).forEach(needed::clear);
    if (nodes.length > 0 && !Verifier.verify(with(needed), design).passed()) {
      Arrays.stream(nodes).forEach(needed::set);
      if (nodes.length > 1) {
        dropUnneeded(Arrays.copyOfRange(nodes, 0, nodes.length / 2), needed, design);
        dropUnneeded(Arrays.copyOfRange(nodes, nodes.length / 2, nodes.length), needed, design);
      }
    }
  }

  private Instance with(BitSet splitters) {
    return instance.withSplitters(Splitters.of(splitters.stream().toArray()));
  }

  private static BitSet toggled(BitSet nodes, int node) {
    BitSet changed = (BitSet) nodes.clone();
    changed.flip(node);
    return changed;
  }
}
