package io.twinlight.problem;

import com.google.common.collect.Sets;
import io.twinlight.input.BadInputException;
import io.twinlight.network.Network;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/**
 * What the nodes and fibres can do with light. The source has no limit and no loss.
 *
 * @param fanOut the most outputs that a splitter feeds from one input, or {@link #ANY_FAN_OUT}
 * @param reach the most km from the source to a receiver, or infinity
 * @param powerBudget the most dB that are lost on that way, or infinity
 * @param attenuation the dB lost in each km. It is 0 where there is no power budget
 */
public record Hardware(
    NonSplitters nonSplitters, int fanOut, double reach, double powerBudget, double attenuation) {
  public static final int ANY_FAN_OUT = Integer.MAX_VALUE;

  /** The paper's hardware. */
  public static final Hardware UNLIMITED =
      new Hardware(
          NonSplitters.DROP_AND_CONTINUE,
          ANY_FAN_OUT,
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          0);

  private static final double DB_TOLERANCE = 1e-9;

  /** A share of the reach: enough for the rounding in a sum of lengths, and no more. */
  private static final double KM_TOLERANCE = 1e-12;

  /** Throws a {@link BadInputException} that names the key of a value that makes no sense. */
  public Hardware {
    require(fanOut >= 2, "fan_out must be 2 or more", fanOut);
    require(reach > 0, "reach must be more than 0 km", reach);
    require(powerBudget > 0, "power_budget must be more than 0 dB", powerBudget);
    require(
        attenuation >= 0 && Double.isFinite(attenuation),
        "attenuation must be 0 dB/km or more",
        attenuation);
    if (attenuation > 0 && Double.isInfinite(powerBudget)) {
      throw new BadInputException("attenuation counts only towards power_budget, which is not set");
    }
    attenuation += 0.0; // Turns -0.0 into 0.0.
  }

  private static void require(boolean holds, String rule, double value) {
    if (!holds) {
      throw new BadInputException(rule + ", not " + Costs.format(value));
    }
  }

  public Hardware withNonSplitters(NonSplitters other) {
    return new Hardware(other, fanOut, reach, powerBudget, attenuation);
  }

  public Hardware withFanOut(int outputs) {
    return new Hardware(nonSplitters, outputs, reach, powerBudget, attenuation);
  }

  public Hardware withReach(double km) {
    return new Hardware(nonSplitters, fanOut, km, powerBudget, attenuation);
  }

  public Hardware withPowerBudget(double db, double dbPerKm) {
    return new Hardware(nonSplitters, fanOut, reach, db, dbPerKm);
  }

  public Hardware without(Limit limit) {
    return switch (limit) {
      case NON_SPLITTERS -> withNonSplitters(UNLIMITED.nonSplitters);
      case FAN_OUT -> withFanOut(ANY_FAN_OUT);
      case REACH -> withReach(UNLIMITED.reach);
      case POWER_BUDGET -> withPowerBudget(UNLIMITED.powerBudget, 0);
    };
  }

  public boolean has(Limit limit) {
    return switch (limit) {
      case NON_SPLITTERS -> nonSplitters == NonSplitters.DROP_OR_CONTINUE;
      case FAN_OUT -> fanOut != ANY_FAN_OUT;
      case REACH -> Double.isFinite(reach);
      case POWER_BUDGET -> Double.isFinite(powerBudget);
    };
  }

  /** The limits that are set. */
  public Set<Limit> limits() {
    return Arrays.stream(Limit.values()).filter(this::has).collect(Sets.toImmutableEnumSet());
  }

  public boolean isUnlimited() {
    return !has(Limit.NON_SPLITTERS) && !has(Limit.FAN_OUT) && !limitsRoutes();
  }

  /** Whether a limit is set that is not {@linkplain Limit#isLocal local}. */
  public boolean limitsRoutes() {
    return has(Limit.REACH) || has(Limit.POWER_BUDGET);
  }

  /** Whether the arcs' km bear on what can be lit. */
  public boolean needsLengths() {
    return has(Limit.REACH) || attenuation > 0;
  }

  /** Throws a {@link BadInputException} that names the key if the network lacks needed km. */
  public void requireLengthsIn(Network network) {
    if (needsLengths() && !network.hasKm()) {
      throw new BadInputException(
          (has(Limit.REACH) ? "reach" : "attenuation")
              + " needs the links' lengths in km, and the network has none");
    }
  }

  /** The dB that each output loses where one input feeds so many. */
  public static double splittingLoss(int outputs) {
    return outputs <= 1 ? 0 : 10 * Math.log10(outputs);
  }

  /** The dB lost on a route of so many km, whose splitters take so many dB. */
  public double loss(double km, double splittingLoss) {
    return attenuation * km + splittingLoss;
  }

  /** Whether a receiver can use light that came by such a route. */
  public boolean allows(double km, double splittingLoss) {
    return isWithinReach(km) && isWithinBudget(loss(km, splittingLoss));
  }

  /** The limit that such a route breaks, and the reach if it breaks both. */
  public Optional<Limit> brokenBy(double km, double splittingLoss) {
    return allows(km, splittingLoss)
        ? Optional.empty()
        : Optional.of(isWithinReach(km) ? Limit.POWER_BUDGET : Limit.REACH);
  }

  /**
   * The most km of a route whose splitters take so many dB. Negative if they alone take too many.
   */
  public double mostKm(double splittingLoss) {
    double spareDb = powerBudget + DB_TOLERANCE - splittingLoss;
    return spareDb < 0
        ? spareDb
        : Math.min(
            reach * (1 + KM_TOLERANCE),
            attenuation > 0 ? spareDb / attenuation : Double.POSITIVE_INFINITY);
  }

  /** Infinite km, which stand for no path, are within no reach. */
  public boolean isWithinReach(double km) {
    return km < Double.POSITIVE_INFINITY && km <= reach * (1 + KM_TOLERANCE);
  }

  public boolean isWithinBudget(double lossDb) {
    return lossDb <= powerBudget + DB_TOLERANCE;
  }

  /** A limit that is set, for a sentence, such as {@code the reach of 1250 km}. */
  public String describe(Limit limit) {
    return switch (limit) {
      case NON_SPLITTERS -> "the rule " + nonSplitters.label();
      case FAN_OUT -> "the fan-out of " + fanOut;
      case REACH -> "the reach of " + Costs.format(reach) + " km";
      case POWER_BUDGET -> "the power budget of " + Costs.format(powerBudget) + " dB";
    };
  }
}
