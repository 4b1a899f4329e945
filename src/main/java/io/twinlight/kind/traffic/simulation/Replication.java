package io.twinlight.kind.traffic.simulation;

import io.twinlight.kind.traffic.request.Request;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.wavelength.Admission;
import io.twinlight.wavelength.BlockingCause;
import io.twinlight.wavelength.Decision;
import io.twinlight.wavelength.Modulation;
import io.twinlight.wavelength.Scenario;
import io.twinlight.wavelength.SlotRules;
import io.twinlight.wavelength.Spectrum;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.function.Supplier;

/**
 * One run of arrivals and departures on a network that starts empty. Its memory depends on the
 * network and the load, and not on the number of requests.
 */
public final class Replication {
  /** Hears of each request in turn, those of the warm-up included. */
  public interface Log {
    void add(long index, boolean counted, Request request, Decision decision);
  }

  private record Holding(Request request, Design arcs, int lowest, int width) {}

  private final Instance template;
  private final SlotRules slots;
  private final Spectrum spectrum;
  private final Admission admission;
  private final PriorityQueue<Holding> holdings =
      new PriorityQueue<>(Comparator.comparingDouble(holding -> holding.request().departure()));
  private final Map<BlockingCause, Long> blocked = new EnumMap<>(BlockingCause.class);
  private final Map<Modulation, Long> modulations = new HashMap<>();
  private final double[] wavelengthTimes;
  private double countedFrom = Double.POSITIVE_INFINITY;
  private double now;
  private double totalCost;
  private double offeredRate;
  private double blockedRate;
  private long unrestorable;
  private long undecided;

  /**
   * Prepares a replication that can be run once.
   *
   * @param method must avoid taken arcs, and accept the protection
   * @param deadlines gives one for each solve, as {@link Admission#deadline} does
   */
  public Replication(Scenario scenario, Method method, Supplier<Deadline> deadlines) {
    template = scenario.template();
    slots = scenario.slots();
    int arcCount = template.network().arcCount();
    spectrum = new Spectrum(arcCount, scenario.wavelengths());
    admission = new Admission(scenario, spectrum, method, deadlines);
    wavelengthTimes = new double[arcCount];
    Arrays.stream(BlockingCause.values()).forEach(cause -> blocked.put(cause, 0L));
  }

  /**
   * Offers the requests of the warm-up, and then the counted ones. One that leaves at the moment of
   * an arrival has left before it.
   *
   * @param requests in the order of their arrival
   * @throws InvalidDesignException if the method returns a design that is not valid
   */
  public ReplicationResult run(Supplier<Request> requests, long warmUp, long counted, Log log) {
    long solvesOfWarmUp = 0;
    for (long index = 0; index < warmUp + counted; index++) {
      Request request = requests.get();
      now = request.arrival();
      releaseUntil(now);
      if (index == warmUp) {
        countedFrom = now;
        solvesOfWarmUp = admission.solves();
      }
      Decision decision =
          admission.decide(
              template.withSession(request.session()),
              slots.formats(request.width(), request.bitRate()),
              request.seed());
      if (decision instanceof Decision.Accepted accepted) {
        Holding holding =
            new Holding(
                request,
                slots.held(accepted.design()),
                accepted.wavelength(),
                accepted.format().width());
        spectrum.hold(holding.arcs, holding.lowest, holding.width);
        holdings.add(holding);
      }
      if (index >= warmUp) {
        count(request, decision);
      }
      log.add(index, index >= warmUp, request, decision);
    }
    releaseUntil(Double.POSITIVE_INFINITY);
    if (!spectrum.isEmpty()) {
      throw new IllegalStateException("wavelengths are still held after the last departure");
    }
    return new ReplicationResult(
        counted,
        Map.copyOf(blocked),
        totalCost,
        arcUtilisations(),
        unrestorable,
        undecided,
        admission.solves() - solvesOfWarmUp,
        admission.cutShort(),
        offeredRate > 0 ? OptionalDouble.of(blockedRate / offeredRate) : OptionalDouble.empty(),
        slots.modulations().stream().map(each -> modulations.getOrDefault(each, 0L)).toList());
  }

  private void count(Request request, Decision decision) {
    offeredRate += request.bitRate();
    if (decision instanceof Decision.Accepted accepted) {
      Optional.ofNullable(accepted.format().modulation())
          .ifPresent(used -> modulations.merge(used, 1L, Long::sum));
      totalCost += accepted.cost();
      unrestorable += accepted.unrestorable() ? 1 : 0;
      undecided += accepted.undecided() ? 1 : 0;
    } else if (decision instanceof Decision.Blocked refused) {
      blocked.merge(refused.cause(), 1L, Long::sum);
      blockedRate += request.bitRate();
    }
  }

  private void releaseUntil(double time) {
    while (!holdings.isEmpty() && holdings.element().request().departure() <= time) {
      Holding holding = holdings.remove();
      Request request = holding.request();
      Design design = holding.arcs;
      spectrum.release(design, holding.lowest, holding.width);
      double held = Math.min(request.departure(), now) - Math.max(request.arrival(), countedFrom);
      for (int i = 0; held > 0 && i < design.size(); i++) {
        wavelengthTimes[design.arc(i)] += held * holding.width;
      }
    }
  }

  private List<Double> arcUtilisations() {
    double capacity = (now - countedFrom) * spectrum.wavelengths();
    return capacity > 0
        ? Arrays.stream(wavelengthTimes).map(time -> time / capacity).boxed().toList()
        : List.of();
  }
}
