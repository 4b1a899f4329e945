package io.twinlight.check;

import io.twinlight.problem.Failure;
import io.twinlight.problem.Protection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the verifier found.
 *
 * @param cost the sum of the costs of the design's arcs, leaving out ids that the network lacks
 * @param violations why the design is not valid, one sentence each
 * @param darkLinks the links, ascending, whose cut a valid design cannot recover from
 * @param protection what the design was checked against
 * @param darkNodesOrGroups the further failures that a valid design cannot recover from
 * @param undecidedFailures those for which the verifier reached its limit on work without an answer
 * @param whole whether a valid design has a lighting within the limits while nothing has failed
 * @param worstLossDb the most that a destination loses in the lightings that were found, for a
 *     restorable design under a power budget. Other lightings may lose less
 */
public record Verdict(
    double cost,
    List<String> violations,
    List<Integer> darkLinks,
    Protection protection,
    List<Failure> darkNodesOrGroups,
    List<Failure> undecidedFailures,
    Whole whole,
    OptionalDouble worstLossDb) {

  /** What the hardware's limits mean for a design while nothing has failed. */
  public enum Whole {
    /** Not asked, as no limit is set or the design is invalid. */
    UNCHECKED,
    LIT,
    DARK,
    /** The verifier reached its limit on work. */
    UNDECIDED
  }

  public Verdict {
    violations = List.copyOf(violations);
    darkLinks = List.copyOf(darkLinks);
    darkNodesOrGroups = List.copyOf(darkNodesOrGroups);
    undecidedFailures = List.copyOf(undecidedFailures);
  }

  /** A verdict on unlimited hardware. */
  public Verdict(
      double cost,
      List<String> violations,
      List<Integer> darkLinks,
      Protection protection,
      List<Failure> darkNodesOrGroups,
      List<Failure> undecidedFailures) {
    this(
        cost,
        violations,
        darkLinks,
        protection,
        darkNodesOrGroups,
        undecidedFailures,
        Whole.UNCHECKED,
        OptionalDouble.empty());
  }

  /** A verdict in which every failure is decided. */
  public Verdict(
      double cost,
      List<String> violations,
      List<Integer> darkLinks,
      Protection protection,
      List<Failure> darkNodesOrGroups) {
    this(cost, violations, darkLinks, protection, darkNodesOrGroups, List.of());
  }

  /** A verdict in which no failure of a node or a risk group is dark. */
  public Verdict(
      double cost, List<String> violations, List<Integer> darkLinks, Protection protection) {
    this(cost, violations, darkLinks, protection, List.of());
  }

  public boolean valid() {
    return violations.isEmpty();
  }

  /** Whether a valid design has no lighting within the limits even while nothing has failed. */
  public boolean darkWhenWhole() {
    return whole == Whole.DARK;
  }

  /**
   * Whether the design has a lighting whole and after every failure. Empty if it is invalid or
   * {@link #undecided}, or has neither protection nor limits, so empty never means yes.
   */
  public Optional<Boolean> restorable() {
    return valid() && (protection.hasFailures() || whole != Whole.UNCHECKED) && !undecided()
        ? Optional.of(!hasDarkOutage())
        : Optional.empty();
  }

  /** Whether the design is valid, and neither shown to be restorable nor shown not to be. */
  public boolean undecided() {
    return (whole == Whole.UNDECIDED || !undecidedFailures.isEmpty()) && !hasDarkOutage();
  }

  /** Whether the design is valid and is shown to have a lighting whenever it needs one. */
  public boolean passed() {
    return valid() && !hasDarkOutage() && !undecided();
  }

  private boolean hasDarkOutage() {
    return darkWhenWhole() || !darkLinks.isEmpty() || !darkNodesOrGroups.isEmpty();
  }
}
