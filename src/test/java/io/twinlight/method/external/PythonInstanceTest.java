package io.twinlight.method.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Lists;
import io.twinlight.cli.Cli;
import io.twinlight.input.UserFiles;
import io.twinlight.job.Jobs;
import io.twinlight.method.Capabilities;
import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.method.MethodProvider;
import io.twinlight.network.Network;
import io.twinlight.network.RiskGroup;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Failures;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.NonSplitters;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import io.twinlight.problem.TakenArcs;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

/** Holds what a Python method is told to the instance itself. */
@Execution(CONCURRENT)
class PythonInstanceTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> NAMES =
      List.of("a \"b\"", "line\nbreak", "São", "back\\slash", "🙂", "007", "x\u2028y", "0");

  /** Its exception carries all that it sees. */
  private static final String ECHO =
      """
      import json, os, pickle
      PROTECTIONS = ["link", "none", "node", "srlg"]
      LIMITS = ["reach", "fan_out"]
      def solve(instance):
          instance.arcs, instance.failures
          instance = pickle.loads(pickle.dumps(instance))
          raise Exception(json.dumps({
              "source": instance.source,
              "destinations": instance.destinations,
              "splitters": sorted(instance.splitters),
              "set_order": list(instance.splitters),
              "arcs": [[*arc, cost] for arc, cost in instance.arcs.items()],
              "protection": instance.protection,
              "failures": [[f.kind, f.name, f.links, f.node, sorted(f.excused)] for f in instance.failures],
              "limits": instance.limits,
              "time_limit": instance.time_limit,
              "random": instance.random.random(),
              "process": os.getpid()}))
      """;

  @TempDir Path folder;
  private MethodChoice chosen;

  @AfterEach
  void endProcesses() {
    if (chosen != null) {
      chosen.close();
    }
  }

  private MethodProvider provider(String python, String code, long seed) {
    MethodCatalogue known = MethodCatalogue.withJars(List.of());
    MethodFiles files = new MethodFiles(UserFiles.standard(), known, python);
    chosen = files.choice(List.of(files.add(new Jobs(folder).write("mine.py", code).toString())));
    return chosen.external().addTo(known, seed, Duration.ofMinutes(2)).provider("mine");
  }

  private static JsonNode seen(MethodProvider provider, Instance instance) {
    try (Method method = provider.create()) {
      String message = catchThrowable(() -> method.solve(instance, Deadline.never())).getMessage();
      return Replies.parse(message.substring(message.indexOf('{')));
    }
  }

  /** A ring with one chord. */
  private static Network ring(int firstCost) {
    Network.Builder ring = Network.builder();
    NAMES.forEach(ring::addNode);
    for (int node = 0; node < NAMES.size(); node++) {
      ring.addLink(node, (node + 1) % NAMES.size(), firstCost + node / 3.0, 0.1);
    }
    return ring.addLink(0, 4, 1e-7).build().withKm(arc -> 100 + arc);
  }

  private static Instance draw(Network network, Random random) {
    List<Integer> nodes = new ArrayList<>(IntStream.range(0, NAMES.size()).boxed().toList());
    Collections.shuffle(nodes, random);
    Protection protection = Protection.values()[random.nextInt(Protection.values().length)];
    List<RiskGroup> groups =
        List.of(
            new RiskGroup("g\n1", network, 1, 2 + random.nextInt(2)),
            new RiskGroup("h", network, 8));
    Instance instance =
        new Instance(
            network,
            Splitters.of(random.ints(4, 0, NAMES.size()).toArray()),
            new Session(nodes.get(0), nodes.get(1), nodes.get(2), nodes.get(3)),
            protection,
            protection.hasRiskGroups() ? groups : List.of(),
            TakenArcs.of(random.ints(random.nextInt(3), 0, network.arcCount()).toArray()));
    return random.nextInt(3) == 0 ? instance.withCosts(arc -> random.nextDouble()) : instance;
  }

  private static List<String> sortedNames(int[] nodes) {
    // Python sorts by code point, which for these names is Java's order too.
    return Arrays.stream(nodes).mapToObj(NAMES::get).sorted().toList();
  }

  private static Map<String, Object> plainly(Instance instance) {
    Network network = instance.network();
    Failures failures = instance.failures();
    List<Object> arcs = new ArrayList<>();
    IntStream.range(0, network.arcCount())
        .filter(arc -> !instance.taken().contains(arc))
        .forEach(
            arc ->
                arcs.add(
                    List.of(
                        NAMES.get(network.tail(arc)),
                        NAMES.get(network.head(arc)),
                        network.cost(arc))));
    List<Object> all = new ArrayList<>();
    for (Failure each : failures.all()) {
      all.add(
          Arrays.asList(
              each.kind().label(),
              failures.name(each),
              Arrays.stream(failures.links(each))
                  .mapToObj(
                      link ->
                          List.of(
                              NAMES.get(network.tail(2 * link)), NAMES.get(network.head(2 * link))))
                  .toList(),
              each.kind() == Failure.Kind.NODE ? NAMES.get(each.id()) : null,
              sortedNames(failures.excusedDestinations(each))));
    }
    return Map.of(
        "source", NAMES.get(instance.session().source()),
        "destinations",
            Arrays.stream(instance.session().destinations()).mapToObj(NAMES::get).toList(),
        "splitters", sortedNames(instance.splitters().nodes()),
        "arcs", arcs,
        "protection", instance.protection().label(),
        "failures", all,
        "limits", Map.of(),
        "time_limit", 120.0);
  }

  @Test
  void oneProcessSeesEachInstanceAsItIsAlsoAmongMoreNetworksThanItKeeps() {
    MethodProvider echo = provider(Python.executable(), ECHO, 1);
    List<Network> networks =
        IntStream.range(0, Requests.MOST_NETWORKS + 20).mapToObj(PythonInstanceTest::ring).toList();
    Random random = new Random(1);
    Set<Long> processes = new HashSet<>();
    int excusedByGroups = 0;

    for (int i = 0; i < 3 * networks.size(); i++) {
      Instance instance =
          draw(networks.get(i < networks.size() ? i : random.nextInt(networks.size())), random);
      JsonNode seen = seen(echo, instance);
      plainly(instance)
          .forEach(
              (key, value) ->
                  assertThat(seen.get(key)).as(key).isEqualTo(JSON.<JsonNode>valueToTree(value)));
      processes.add(seen.get("process").asLong());
      excusedByGroups += instance.failures().excusedByGroups();
    }

    assertThat(processes).hasSize(1);
    assertThat(excusedByGroups).isGreaterThan(20);
  }

  @Test
  void chanceFollowsTheSeedAndTheInstanceButNotTheProcessOrWhatCameBefore() {
    Random random = new Random(2);
    Network network = ring(1);
    List<Instance> instances = Stream.generate(() -> draw(network, random)).limit(20).toList();
    BiFunction<Long, List<Instance>, List<String>> draws =
        (seed, order) -> {
          MethodProvider echo = provider(Python.executable(), ECHO, seed);
          List<String> found =
              order.stream()
                  .map(each -> seen(echo, each))
                  .map(it -> it.get("random") + " " + it.get("set_order"))
                  .toList();
          chosen.close();
          return found;
        };

    List<String> forward = draws.apply(1L, instances);

    assertThat(forward).doesNotHaveDuplicates();
    assertThat(Lists.reverse(draws.apply(1L, Lists.reverse(instances)))).isEqualTo(forward);
    assertThat(draws.apply(2L, instances)).doesNotContainAnyElementsOf(forward);
  }

  @Test
  void itDeclaresLimitsAndIsToldThoseThatAreSet() {
    MethodProvider echo = provider(Python.executable(), ECHO, 1);
    Instance plain = draw(ring(1), new Random(3));
    Instance known = plain.withHardware(Hardware.UNLIMITED.withReach(900).withFanOut(3));
    Instance all =
        plain.withHardware(
            known
                .hardware()
                .withPowerBudget(9.5, 0.25)
                .withNonSplitters(NonSplitters.DROP_OR_CONTINUE));

    assertThat(echo.capabilities().shortfall(Capabilities.Requirements.of(known))).isEmpty();
    assertThat(echo.capabilities().shortfall(Capabilities.Requirements.of(all)).orElseThrow())
        .contains("LIMITS");
    assertThat(seen(echo, all).get("limits"))
        .hasToString(
            "{\"non_splitters\":\"drop-or-continue\",\"fan_out\":3,\"reach\":900.0,\"power_budget\":9.5,\"attenuation\":0.25}");
  }

  @Test
  void namesComeBackUnchangedAndNetworkxIsNotImportedUnasked() {
    String code =
        "import sys\ndef solve(instance):\n  assert 'networkx' not in sys.modules\n  return list(instance.arcs)";
    Instance instance = draw(ring(1), new Random(4)).withTaken(TakenArcs.of(0));

    try (Method method = provider(Python.executable(), code, 1).create()) {
      assertThat(method.solve(instance, Deadline.never()).design())
          .contains(Design.of(IntStream.range(1, instance.network().arcCount()).toArray()));
    }
  }

  @Test
  void eachInstanceHasAGraphOfItsOwnToChange() {
    String code =
        """
        import json
        def solve(instance):
            graph = instance.graph
            seen = [len(graph), len(graph.edges), graph.edges["line\\nbreak", 'a "b"']]
            text = json.dumps({"graph": seen})
            seen[2].clear()
            graph.clear()
            assert len(instance.graph) == 0 < len(instance.arcs)
            raise Exception(text)
        """;
    MethodProvider provider = provider(Python.withNetworkx(), code, 1);
    Instance instance = new Instance(ring(1), Splitters.of(), new Session(0, 1), Protection.LINK);

    assertThat(seen(provider, instance).get("graph"))
        .hasToString("[8,18,{\"cost\":0.1,\"km\":101.0}]");
    assertThat(seen(provider, instance.withTaken(TakenArcs.of(0))).get("graph"))
        .hasToString("[8,17,{\"cost\":0.1,\"km\":101.0}]");
  }

  @Test
  void aNetworkAndItsRiskGroupsAreSentOnce() {
    Requests requests = new Requests();
    Conditions conditions = new Conditions(1, Duration.ofSeconds(1), false, line -> {});
    List<Network> networks = List.of(ring(1), ring(2));
    Random random = new Random(5);

    Map<String, Long> messages =
        IntStream.range(0, 200)
            .mapToObj(i -> requests.solve(i, draw(networks.get(i % 2), random), conditions))
            .flatMap(bytes -> new String(bytes, StandardCharsets.UTF_8).lines())
            .collect(
                Collectors.groupingBy(
                    line -> Replies.parse(line).get("type").asText(), Collectors.counting()));

    assertThat(messages).isEqualTo(Map.of("network", 2L, "risk_groups", 4L, "solve", 200L));
  }

  @Test
  void theExampleGivesValidDesigns() {
    Cli cli =
        Cli.run(
            "solve --topology usnet --sessions data/sessions.csv --splitters 2 --json".split(" "),
            new Object[] {"--method", "examples/two_paths.py", "--python", Python.withNetworkx()});

    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(cli.out().lines())
        .hasSizeGreaterThan(2)
        .allMatch(row -> row.contains("\"feasible\""));
  }
}
