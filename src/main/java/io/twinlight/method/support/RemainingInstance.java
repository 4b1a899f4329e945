package io.twinlight.method.support;

import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What is left of an instance once links are ruled out, with a valid design on it. */
public final class RemainingInstance {
  private final Instance instance;
  private final Design design;
  private final UnaryOperator<Design> expansion;

  /** The whole instance. */
  public RemainingInstance(Instance instance, Design design) {
    this(instance, design, UnaryOperator.identity());
  }

  private RemainingInstance(Instance instance, Design design, UnaryOperator<Design> expansion) {
    this.instance = instance;
    this.design = design;
    this.expansion = expansion;
  }

  public Instance instance() {
    return instance;
  }

  public Design design() {
    return design;
  }

  public double cost() {
    return design.cost(instance.network());
  }

  /** The design of the whole instance that a design of the present one stands for. */
  public Design expand(Design other) {
    return expansion.apply(other);
  }

  /** The same with another valid design, if that is cheaper. */
  public RemainingInstance withCheaper(Design other) {
    return other.cost(instance.network()) < cost()
        ? new RemainingInstance(instance, other, expansion)
        : this;
  }

  /**
   * Keeps the links of these arcs and of the design, and applies {@link InstanceReduction}, in
   * linear time. The instance must have no risk groups.
   */
  public RemainingInstance keepOnly(BitSet arcs) {
    Network network = instance.network();
    BitSet forwardArcs = new BitSet();
    IntStream.concat(arcs.stream(), Arrays.stream(design.arcs()))
        .forEach(arc -> forwardArcs.set(Network.forwardArc(Network.linkOf(arc))));
    int[] kept = forwardArcs.stream().toArray();
    Network.Builder builder = Network.builder();
    network.names().forEach(builder::addNode);
    for (int arc : kept) {
      builder.addLink(
          network.tail(arc),
          network.head(arc),
          network.cost(arc),
          network.cost(Network.opposite(arc)));
    }
    InstanceReduction reduction =
        new InstanceReduction(
            instance.mappedTo(builder.build(), node -> node, arc -> new int[] {arcOf(arc, kept)}),
            Shortcut.ALL);
    UnaryOperator<Design> earlier = expansion;
    return new RemainingInstance(
        reduction.instance(),
        reduction.reduce(arc -> design.contains(arcOf(arc, kept))),
        other ->
            earlier.apply(
                Design.of(
                    Arrays.stream(reduction.expand(other).arcs())
                        .map(arc -> arcOf(arc, kept))
                        .toArray())));
  }

  private static int arcOf(int arc, int[] keptForwardArcs) {
    int link = Network.linkOf(arc);
    int forward = keptForwardArcs[link];
    return arc == Network.forwardArc(link) ? forward : Network.opposite(forward);
  }
}
