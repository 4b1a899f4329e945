package io.twinlight.method;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.Protection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a method can honour, and what its proofs and lower bounds hold for. Immutable. */
public final class Capabilities {
  private final Set<Protection> protections;
  private final Map<Protection, String> refusals;
  private final boolean avoidsTakenArcs;
  private final Set<Limit> limits;
  private final DesignClass bounds;
  private final boolean isPolicy;

  /**
   * What a job or a command asks of each of its methods.
   *
   * @param isUnicastTraffic whether sessions come and go, and each has one destination
   */
  public record Requirements(
      List<Protection> protections,
      boolean hasTakenArcs,
      Set<Limit> limits,
      boolean isUnicastTraffic) {
    public Requirements(List<Protection> protections, boolean hasTakenArcs, Set<Limit> limits) {
      this(protections, hasTakenArcs, limits, false);
    }

    /** On unlimited hardware. */
    public Requirements(List<Protection> protections, boolean hasTakenArcs) {
      this(protections, hasTakenArcs, Set.of());
    }

    public static Requirements of(Instance instance) {
      return new Requirements(
          List.of(instance.protection()),
          !instance.taken().isEmpty(),
          instance.hardware().limits());
    }
  }

  private Capabilities(
      Set<Protection> protections,
      Map<Protection, String> refusals,
      boolean avoidsTakenArcs,
      Set<Limit> limits,
      DesignClass bounds,
      boolean isPolicy) {
    this.isPolicy = isPolicy;
    this.protections = Sets.immutableEnumSet(protections);
    this.refusals = Map.copyOf(refusals);
    this.avoidsTakenArcs = avoidsTakenArcs;
    this.limits = Sets.immutableEnumSet(limits);
    this.bounds = bounds;
  }

  /** Those of a method that was written for these protections, and knows of nothing else. */
  public static Capabilities of(Protection... protections) {
    return new Capabilities(
        Set.copyOf(List.of(protections)), Map.of(), false, Set.of(), DesignClass.OWN, false);
  }

  /** With the reason why the method makes no sense under a protection. */
  public Capabilities refusing(Protection protection, String reason) {
    Map<Protection, String> all = new HashMap<>(refusals);
    all.put(protection, reason);
    return new Capabilities(protections, all, avoidsTakenArcs, limits, bounds, isPolicy);
  }

  /** For a method that keeps clear of {@link Instance#taken}. */
  public Capabilities avoidingTakenArcs() {
    return new Capabilities(protections, refusals, true, limits, bounds, isPolicy);
  }

  /** For a method that keeps within these limits of {@link Instance#hardware}. */
  public Capabilities honouring(Set<Limit> known) {
    return new Capabilities(protections, refusals, avoidsTakenArcs, known, bounds, isPolicy);
  }

  public Capabilities withBoundsOn(DesignClass designs) {
    return new Capabilities(protections, refusals, avoidsTakenArcs, limits, designs, isPolicy);
  }

  Capabilities asPolicy() {
    return new Capabilities(protections, refusals, avoidsTakenArcs, limits, bounds, true);
  }

  /**
   * Whether it stands for a policy that chooses the wavelengths too, and is never asked to solve.
   */
  public boolean isPolicy() {
    return isPolicy;
  }

  public DesignClass bounds() {
    return bounds;
  }

  Set<Protection> protections() {
    return protections;
  }

  boolean avoidsTakenArcs() {
    return avoidsTakenArcs;
  }

  public Set<Limit> limits() {
    return limits;
  }

  Optional<String> statedRefusal(Protection protection) {
    return Optional.ofNullable(refusals.get(protection));
  }

  /** The first requirement that the method does not meet, as the rest of a sentence about it. */
  public Optional<String> shortfall(Requirements asked) {
    if (isPolicy && !(asked.isUnicastTraffic() && protections.containsAll(asked.protections()))) {
      return Optional.of("is only for jobs with 'traffic', one destination and 'protection: none'");
    }
    for (Protection protection : asked.protections()) {
      Optional<String> reason =
          protections.contains(protection)
              ? statedRefusal(protection)
              : Optional.of(
                  "it was written for "
                      + protections.stream().map(Protection::label).collect(joining(" and "))
                      + ". A method of your own can declare more in protections()");
      if (reason.isPresent()) {
        return Optional.of(
            "makes no sense with protection '%s': %s".formatted(protection.label(), reason.get()));
      }
    }
    for (Limit limit : Limit.values()) {
      if (asked.limits().contains(limit) && !limits.contains(limit)) {
        return Optional.of(
            "does not know of the limit '%s'. ilp-restorable and dsh-plus do, and a method of your own can declare it in limits(), or in Python in LIMITS"
                .formatted(limit.key()));
      }
    }
    return asked.hasTakenArcs() && !avoidsTakenArcs
        ? Optional.of(
            "does not know of taken arcs. Make it keep clear of Instance.taken(), and return true from avoidsTakenArcs()")
        : Optional.empty();
  }
}
