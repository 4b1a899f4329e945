package io.twinlight.problem;

import io.twinlight.network.Network;
import io.twinlight.network.RiskGroup;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One problem to solve: a session on a network with its splitters, under a kind of protection.
 *
 * @param riskGroups those of {@link Protection#SRLG}, and none under any other protection
 * @param taken the arcs that the design may not use
 * @param hardware the limits within which the design must be lit
 */
public record Instance(
    Network network,
    Splitters splitters,
    Session session,
    Protection protection,
    List<RiskGroup> riskGroups,
    TakenArcs taken,
    Hardware hardware) {
  public Instance {
    Objects.checkIndex(session.source(), network.nodeCount());
    for (int i = 0; i < session.destinationCount(); i++) {
      Objects.checkIndex(session.destination(i), network.nodeCount());
    }
    if (!splitters.fit(network)) {
      throw new IllegalArgumentException("splitters " + splitters + " are not all in " + network);
    }
    if (!taken.fit(network.arcCount())) {
      throw new IllegalArgumentException("taken arcs " + taken + " are not all in " + network);
    }
    if (!riskGroups.isEmpty() && !protection.hasRiskGroups()) {
      throw new IllegalArgumentException(
          "protection " + protection.label() + " has no risk groups");
    }
    hardware.requireLengthsIn(network);
    riskGroups = List.copyOf(riskGroups);
  }

  /** An instance on unlimited hardware. */
  public Instance(
      Network network,
      Splitters splitters,
      Session session,
      Protection protection,
      List<RiskGroup> riskGroups,
      TakenArcs taken) {
    this(network, splitters, session, protection, riskGroups, taken, Hardware.UNLIMITED);
  }

  /** An instance without risk groups, on a network whose arcs are all free. */
  public Instance(Network network, Splitters splitters, Session session, Protection protection) {
    this(network, splitters, session, protection, List.of(), TakenArcs.NONE);
  }

  /** This instance with another session on the same network. */
  public Instance withSession(Session other) {
    return new Instance(network, splitters, other, protection, riskGroups, taken, hardware);
  }

  public Instance withSplitters(Splitters other) {
    return new Instance(network, other, session, protection, riskGroups, taken, hardware);
  }

  public Instance withTaken(TakenArcs other) {
    return new Instance(network, splitters, session, protection, riskGroups, other, hardware);
  }

  public Instance withHardware(Hardware other) {
    return new Instance(network, splitters, session, protection, riskGroups, taken, other);
  }

  /** This instance under another protection, with the groups that it needs. */
  public Instance withProtection(Protection other, List<RiskGroup> groups) {
    return new Instance(network, splitters, session, other, groups, taken, hardware);
  }

  /** This instance with another cost for each arc. */
  public Instance withCosts(IntToDoubleFunction costOfArc) {
    return new Instance(
        network.withCosts(costOfArc), splitters, session, protection, riskGroups, taken, hardware);
  }

  /**
   * This instance, which must have no risk groups, on a network that stands for its own.
   *
   * @param nodes gives a node's id there, or a negative number for one that is left out. The
   *     session's nodes must all have one
   * @param paths gives the arcs of this network that an arc there stands for
   */
  public Instance mappedTo(Network other, IntUnaryOperator nodes, IntFunction<int[]> paths) {
    if (!riskGroups.isEmpty()) {
      throw new IllegalStateException("risk groups cannot be carried to another network");
    }
    int[] destinations = session.destinations();
    Arrays.setAll(destinations, i -> nodes.applyAsInt(destinations[i]));
    return new Instance(
        hardware.needsLengths() ? other.withKm(arc -> kmOf(paths.apply(arc))) : other,
        Splitters.of(Arrays.stream(splitters.nodes()).map(nodes).filter(n -> n >= 0).toArray()),
        new Session(nodes.applyAsInt(session.source()), destinations),
        protection,
        riskGroups,
        taken.isEmpty() ? taken : takenOn(other, paths),
        hardware);
  }

  private double kmOf(int[] path) {
    return Arrays.stream(path).mapToDouble(network::km).sum();
  }

  private TakenArcs takenOn(Network other, IntFunction<int[]> paths) {
    return TakenArcs.of(
        IntStream.range(0, other.arcCount())
            .filter(arc -> Arrays.stream(paths.apply(arc)).anyMatch(taken::contains))
            .toArray());
  }

  /** Whether the node may have more arcs out than in: the source, or a splitter. */
  public boolean canSplit(int node) {
    return node == session.source() || splitters.contains(node);
  }

  public SplittingRule splittingRule() {
    return splittingRule(session.destinations());
  }

  /** The rule while only these destinations receive, as after a failure that excuses the rest. */
  public SplittingRule splittingRule(int[] receivers) {
    return new SplittingRule(this, receivers);
  }

  /** Whether a valid design can fail to be restorable: something can fail, or a limit is set. */
  public boolean asksRestorability() {
    return protection.hasFailures() || !hardware.isUnlimited();
  }

  public Failures failures() {
    return new Failures(this);
  }

  /**
   * Which paths are missing that every design would need, or empty if none is.
   *
   * <p>Without taken arcs and limits that settles whether a design exists, as both arcs of every
   * link then form a restorable one. With either, the paths may exist without a design.
   */
  public Optional<String> infeasibility() {
    return new MissingPaths(this).find();
  }
}
