package io.twinlight.kind.single.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Sets;
import io.twinlight.check.DisjointRoutes;
import io.twinlight.check.Lighting;
import io.twinlight.check.LightingFinder;
import io.twinlight.check.UnmetFailures;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Failures;
import io.twinlight.problem.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Every answer that the page can give about a design. The verifier's code works them out, and the
 * page's script only looks them up. Nodes, links and arcs are their ids in the network.
 *
 * @param lit the arcs that carry light while nothing is cut
 * @param paths by destination
 * @param whole the lighting while nothing has failed
 * @param lightings by {@link #key}, for the failures on offer that change anything
 * @param darkCount how many failures leave a destination dark, on offer or not
 * @param undecidedCount how many the verifier could not decide
 */
record Playbook(
    Set<Integer> lit,
    Map<Integer, List<Path>> paths,
    Change whole,
    Map<String, Change> lightings,
    int darkCount,
    int undecidedCount) {
  private static final ObjectMapper JSON = new ObjectMapper();

  record Path(List<Integer> arcs, String words) {}

  /**
   * A lighting, as it differs from an earlier one.
   *
   * @param dark why each destination without light has none
   * @param arrivals a destination, its dB and any km, for each whose figures are new. They are bare
   *     numbers, as a page can hold tens of thousands
   */
  record Change(
      Set<Integer> on,
      Set<Integer> off,
      Map<Integer, String> dark,
      List<Integer> excused,
      boolean undecided,
      List<List<Number>> arrivals) {}

  /** Works out the lightings for all links, and for the nodes or groups that the page offers. */
  static Playbook of(Instance instance, Design design, List<Failure> offered, UnmetFailures unmet) {
    Map<Integer, List<Path>> paths = new TreeMap<>();
    for (int destination : instance.session().destinations()) {
      paths.put(
          destination,
          DisjointRoutes.to(instance, design, destination).stream()
              .map(arcs -> new Path(arcs, words(instance, arcs)))
              .toList());
    }
    Failures failures = instance.failures();
    LightingFinder finder = new LightingFinder(instance, design);
    Lighting whole = finder.intact();
    Set<Integer> lit = new TreeSet<>(whole.arcs());
    Map<String, Change> lightings = new TreeMap<>();
    Stream<Failure> cuts = lit.stream().map(Network::linkOf).distinct().map(Failure::link);
    for (Failure failure : Stream.concat(cuts, offered.stream()).toList()) {
      int[] excused = failures.excusedDestinations(failure);
      if (failures.arcsLost(failure, lit::contains) > 0 || excused.length > 0) {
        lightings.put(key(failure), change(instance, whole, finder.after(failure), excused));
      }
    }
    return new Playbook(
        lit,
        paths,
        change(instance, Lighting.NOTHING, whole, new int[0]),
        lightings,
        unmet.dark().size(),
        unmet.undecided().size());
  }

  private static String key(Failure failure) {
    return failure.kind().label() + failure.id();
  }

  private static Change change(Instance instance, Lighting before, Lighting after, int[] excused) {
    Set<Integer> litBefore = new TreeSet<>(before.arcs());
    Set<Integer> litAfter = new TreeSet<>(after.arcs());
    Map<Integer, String> dark = new TreeMap<>();
    after.dark().forEach(each -> dark.put(each.node(), LightWords.of(each, instance.hardware())));
    Set<Lighting.Arrival> known = Set.copyOf(before.arrivals());
    return new Change(
        Sets.difference(litAfter, litBefore),
        Sets.difference(litBefore, litAfter),
        dark,
        Arrays.stream(excused).sorted().boxed().toList(),
        after.undecided(),
        after.arrivals().stream()
            .filter(it -> !known.contains(it))
            .map(Playbook::numbers)
            .toList());
  }

  private static List<Number> numbers(Lighting.Arrival arrival) {
    List<Number> numbers = new ArrayList<>();
    numbers.add(arrival.destination());
    numbers.add(LightWords.db(arrival.lossDb()).doubleValue());
    arrival.km().ifPresent(km -> numbers.add(LightWords.km(km).doubleValue()));
    return numbers;
  }

  private static String words(Instance instance, List<Integer> arcs) {
    Network network = instance.network();
    return network.name(instance.session().source())
        + arcs.stream().map(arc -> " → " + network.name(network.head(arc))).collect(joining());
  }

  static String linkName(Network network, int link) {
    int arc = Network.forwardArc(link);
    return network.name(network.tail(arc)) + " – " + network.name(network.head(arc));
  }

  String json() {
    return JSON.valueToTree(this).toString();
  }
}
