package io.twinlight.kind.traffic.simulation;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import io.twinlight.check.Verifier;
import io.twinlight.kind.traffic.request.Request;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Session;
import io.twinlight.problem.TakenArcs;
import io.twinlight.wavelength.BlockingCause;
import io.twinlight.wavelength.Decision;
import io.twinlight.wavelength.Modulation;
import io.twinlight.wavelength.Pricing;
import io.twinlight.wavelength.Scenario;
import io.twinlight.wavelength.SlotRules;
import io.twinlight.wavelength.WavelengthAssignment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The traffic model without a shortcut: a time for each arc and wavelength, and a solve for each.
 */
public final class PlainSimulator {
  /** A request's slots, modulation and design, or else the cause of its blocking. */
  public record Answer(
      int wavelength, int width, Modulation modulation, Design design, BlockingCause cause) {
    static Answer of(Decision decision) {
      return decision instanceof Decision.Accepted accepted
          ? new Answer(
              accepted.wavelength(),
              accepted.format().width(),
              accepted.format().modulation(),
              accepted.design(),
              null)
          : blocked(((Decision.Blocked) decision).cause());
    }

    static Answer blocked(BlockingCause cause) {
      return new Answer(-1, 0, null, null, cause);
    }
  }

  /** A request in one modulation, or in none. */
  private record Sized(Request request, Modulation modulation, int width) {
    double reach() {
      return modulation == null ? Double.POSITIVE_INFINITY : modulation.reach();
    }

    Instance within(Instance instance) {
      return instance.withHardware(
          instance.hardware().withReach(Math.min(instance.hardware().reach(), reach())));
    }
  }

  private final Scenario scenario;
  private final Network network;
  private final Function<Instance, Optional<Design>> solver;
  private final boolean takesReach;
  private final double[][] busyUntil;
  private final Map<Session, List<Design>> shortestPaths = new HashMap<>();

  public PlainSimulator(
      Scenario scenario, Function<Instance, Optional<Design>> solver, boolean takesReach) {
    this.scenario = scenario;
    this.solver = solver;
    this.takesReach = takesReach;
    network = scenario.template().network();
    busyUntil = new double[network.arcCount()][scenario.wavelengths()];
  }

  public Answer offer(Request request) {
    return hold(request, answer(request));
  }

  Answer answer(Request request) {
    Instance empty = scenario.template().withSession(request.session());
    boolean isLeast = scenario.assignment() == WavelengthAssignment.LEAST_SPECTRUM;
    Instance priced = empty.withCosts(arc -> price(arc, isLeast ? 1 : network.cost(arc), request));
    BlockingCause cause = BlockingCause.UNPROTECTABLE;
    List<Answer> found = new ArrayList<>();
    for (Sized sized : sizes(request)) {
      if (cause == BlockingCause.UNPROTECTABLE && sized.within(empty).infeasibility().isEmpty()) {
        cause = BlockingCause.CAPACITY;
      }
      for (int lowest : found.isEmpty() || isLeast ? order(sized) : List.<Integer>of()) {
        Instance instance =
            priced.withTaken(
                TakenArcs.of(arcs().filter(arc -> busy(arc, lowest, sized) > 0).toArray()));
        if ((found.isEmpty() || isLeast || scenario.assignment() == WavelengthAssignment.CHEAPEST)
            && sized.within(instance).infeasibility().isEmpty()) {
          cause = BlockingCause.NO_DESIGN;
          solver
              .apply(takesReach ? sized.within(instance) : instance)
              .filter(
                  design ->
                      Double.isInfinite(sized.reach())
                          || Verifier.verify(sized.within(instance), design).passed())
              .ifPresent(
                  design ->
                      found.add(new Answer(lowest, sized.width, sized.modulation, design, null)));
        }
      }
    }
    ToDoubleFunction<Answer> price = each -> each.width * each.design.cost(priced.network());
    double least = found.stream().mapToDouble(price).min().orElse(0);
    return found.stream()
        .filter(each -> price.applyAsDouble(each) <= least * (1 + 1e-9))
        .min(Comparator.comparingInt(Answer::wavelength))
        .orElse(Answer.blocked(cause));
  }

  /** As {@code ksp-ff} does. */
  public Answer offerOnShortestPaths(Request request) {
    return hold(request, answerOnShortestPaths(request));
  }

  private List<Design> shortestPaths(Session session) {
    List<List<Integer>> paths = new ArrayList<>();
    addPaths(List.of(session.source()), session.destination(0), paths);
    Comparator<List<Integer>> order =
        Comparator.<List<Integer>>comparingDouble(path -> design(path).cost(network))
            .thenComparingInt(List::size)
            .thenComparing(Comparators.lexicographical(Comparator.<Integer>naturalOrder()));
    return paths.stream().sorted(order).limit(scenario.paths()).map(this::design).toList();
  }

  private Answer answerOnShortestPaths(Request request) {
    for (Design path : shortestPaths.computeIfAbsent(request.session(), this::shortestPaths)) {
      double km = IntStream.of(path.arcs()).mapToDouble(network::km).sum();
      for (Sized sized :
          sizes(request).stream().filter(each -> km <= each.reach()).limit(1).toList()) {
        for (int lowest : order(sized)) {
          if (IntStream.of(path.arcs()).allMatch(arc -> busy(arc, lowest, sized) == 0)) {
            return new Answer(lowest, sized.width, sized.modulation, path, null);
          }
        }
      }
    }
    return Answer.blocked(
        Objects.requireNonNullElse(answer(request).cause, BlockingCause.NO_DESIGN));
  }

  private void addPaths(List<Integer> start, int target, List<List<Integer>> paths) {
    int last = Iterables.getLast(start);
    if (last == target) {
      paths.add(start);
    } else {
      arcs()
          .filter(arc -> network.tail(arc) == last && !start.contains(network.head(arc)))
          .forEach(
              arc ->
                  addPaths(
                      Stream.concat(start.stream(), Stream.of(network.head(arc))).toList(),
                      target,
                      paths));
    }
  }

  private Design design(List<Integer> nodes) {
    return Design.of(
        IntStream.range(1, nodes.size())
            .map(i -> network.arc(nodes.get(i - 1), nodes.get(i)).orElseThrow())
            .toArray());
  }

  Answer hold(Request request, Answer answer) {
    for (int arc : answer.design() == null ? new int[0] : answer.design().arcs()) {
      for (int held :
          scenario.slots().direction() == SlotRules.Direction.TWO_WAY
              ? List.of(arc, arc ^ 1)
              : List.of(arc)) {
        Arrays.fill(
            busyUntil[held],
            answer.wavelength(),
            answer.wavelength() + answer.width(),
            request.departure());
      }
    }
    return answer;
  }

  private List<Sized> sizes(Request request) {
    SlotRules rules = scenario.slots();
    return rules.modulations().isEmpty()
        ? List.of(new Sized(request, null, request.width() + rules.guard()))
        : rules.modulations().stream()
            .map(
                each ->
                    new Sized(
                        request,
                        each,
                        (int) Math.ceil(request.bitRate() / (12.5 * each.bits())) + rules.guard()))
            .toList();
  }

  private List<Integer> order(Sized sized) {
    Comparator<Integer> order =
        switch (scenario.assignment()) {
          case FIRST_FIT, CHEAPEST, LEAST_SPECTRUM -> Comparator.naturalOrder();
          case MOST_USED ->
              Comparator.comparingLong(
                  lowest -> -arcs().mapToLong(arc -> busy(arc, lowest, sized)).sum());
          case RANDOM ->
              Comparator.comparingDouble(
                  lowest -> new SplitMix64(sized.request.seed() + lowest).nextDouble());
        };
    return IntStream.rangeClosed(0, scenario.wavelengths() - sized.width)
        .boxed()
        .sorted(order)
        .toList();
  }

  private double price(int arc, double cost, Request request) {
    if (scenario.pricing() == Pricing.COST) {
      return cost;
    }
    long free = Arrays.stream(busyUntil[arc]).filter(time -> time <= request.arrival()).count();
    return cost * scenario.wavelengths() / Math.max(1, free);
  }

  private long busy(int arc, int lowest, Sized sized) {
    long busy = 0;
    for (int wavelength = lowest; wavelength < lowest + sized.width; wavelength++) {
      busy += busyUntil[arc][wavelength] > sized.request.arrival() ? 1 : 0;
    }
    return busy;
  }

  private IntStream arcs() {
    return IntStream.range(0, busyUntil.length);
  }
}
