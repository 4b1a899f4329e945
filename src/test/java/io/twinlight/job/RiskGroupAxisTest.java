package io.twinlight.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.twinlight.input.BadInputException;
import io.twinlight.job.join.GridConflicts;
import io.twinlight.job.join.GridUnion;
import io.twinlight.job.session.Endpoints;
import io.twinlight.job.session.RandomSessions;
import io.twinlight.kind.single.summary.GridCell;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.InfeasibilityForecast;
import io.twinlight.network.Network;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiskGroupAxisTest {
  /** Two triangles that share the node c. */
  private static final String BOW = "source,target,km\na,b,1\nb,c,2\nc,a,4\nc,d,8\nd,e,1\ne,c,1\n";

  private static final String HEADER = "group,source,target\n";

  private Jobs jobs;

  @BeforeEach
  void writeFiles(@TempDir Path folder) {
    jobs = new Jobs(folder);
    jobs.write("bow.csv", BOW);
    jobs.write("ducts.csv", HEADER + "west,a,b\nwest,a,c\n");
    jobs.write("river.csv", HEADER + "river,b,c\nriver,c,d\n");
    jobs.write("empty.csv", HEADER);
  }

  private Grid grid(String... overrides) {
    Stream<String> base =
        Stream.of("topologies=bow.csv", "destinations=2", "methods=ilp", "protection=srlg");
    return jobs.grid(Stream.concat(base, Stream.of(overrides)).toArray(String[]::new));
  }

  private static List<String> ids(Grid grid) {
    return grid.combinations().stream().map(Combination::id).toList();
  }

  @Test
  void multipliesOnlyTheCombinationsUnderSrlg() {
    Grid grid = grid("protection=[none,link,node,srlg]", "risk_groups=[ducts.csv,river.csv]");

    assertThat(grid.combinations())
        .extracting(each -> NetworkSetting.PROTECTION_WITH_GROUPS.text(each.labels()))
        .containsExactly("none", "link", "node", "srlg (ducts.csv)", "srlg (river.csv)");
    assertThat(ids(grid)).doesNotHaveDuplicates().containsAll(ids(grid("protection=[none,link]")));
    assertThat(grid.combinations())
        .extracting(each -> new GridSession(each, 3).instance().session())
        .containsOnly(new GridSession(grid.combinations().get(0), 3).instance().session());
    assertThat(GridUnion.gaps(grid)).isEmpty();
  }

  @Test
  void storesEachListOfGroupsOnceAndReadsItBack() {
    Grid grid = grid("risk_groups=[ducts.csv,river.csv]", "splitters=[0,1]");

    Grid back = GridJson.read(GridJson.write(grid));

    assertThat(GridJson.write(grid).path("risk_group_lists")).hasSize(2);
    assertThat(ids(back)).hasSize(4).isEqualTo(ids(grid));
    assertThat(GridCell.protections(back)).isEqualTo(GridCell.protections(grid));
    assertThat(new GridSession(back.combinations().get(1), 0).instance().riskGroups())
        .hasSize(1)
        .isEqualTo(new GridSession(grid.combinations().get(1), 0).instance().riskGroups());
  }

  @Test
  void takesAChangedTableForAChangedJobButNotAMovedOne() {
    Grid before = grid("risk_groups=ducts.csv");
    jobs.write("moved/ducts.csv", HEADER + "west,c,a\nwest,b,a\n");
    jobs.write("ducts.csv", HEADER + "west,a,b\nwest,d,c\n");
    Grid changed = grid("risk_groups=ducts.csv");

    assertThat(ids(grid("risk_groups=moved/ducts.csv"))).isEqualTo(ids(before));
    assertThat(ids(changed)).doesNotContainAnyElementsOf(ids(before));
    assertThat(GridConflicts.between(before, changed))
        .containsExactly("the risk groups of ducts.csv on bow have changed")
        .isEqualTo(GridUnion.conflicts(before, changed));
  }

  @Test
  void joinsPartsWithDifferentGroups() {
    Grid first = grid("risk_groups=ducts.csv");
    Grid second = grid("risk_groups=river.csv");

    assertThat(GridUnion.conflicts(first, second)).isEmpty();
    assertThat(ids(GridJson.read(GridJson.write(GridUnion.of(first, second)))))
        .isEqualTo(ids(grid("risk_groups=[ducts.csv,river.csv]")));
  }

  @Test
  void skipsATableOnTheNetworksThatItDoesNotFit() {
    Grid grid =
        grid("topologies=[bow.csv,usnet]", "protection=[link,srlg]", "risk_groups=ducts.csv");

    assertThat(grid.combinations())
        .extracting(each -> each.topology().name() + " " + each.protection().label())
        .containsExactly("bow link", "bow srlg", "usnet link");
    assertThat(grid.warnings()).anyMatch(each -> each.startsWith("skipping risk_groups ducts.csv"));
  }

  @Test
  void warnsOfGroupsThatNothingUses() {
    assertThat(grid("protection=link", "risk_groups=ducts.csv").warnings())
        .anyMatch(each -> each.contains("'risk_groups' has no effect"));
  }

  @ParameterizedTest
  @CsvSource({
    "seed=1, no risk groups of its own",
    "risk_groups=empty.csv, empty.csv",
    "risk_groups=absent.csv, absent.csv",
    "risk_groups=disc:radius=0, radius",
    "risk_groups=disc:radius=5, real coordinates",
    "methods=dsh, makes no sense with protection 'srlg'"
  })
  void refusesBeforeAnyWork(String override, String cause) {
    assertThatThrownBy(() -> grid(override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void warnsOfSessionsThatANodeSplits() {
    // Unless c is the source, both destinations must be in the source's triangle: 1 pair of 6.
    assertThat(grid("protection=[link,node]").warnings())
        .singleElement()
        .asString()
        .contains("under protection node about 66.7% of its sessions with k = 2");
  }

  @Test
  void forecastsTheShareThatTryingEverySessionGives() {
    Random random = new Random(14);
    int beyondCuts = 0;
    for (int round = 0; round < 200; round++) {
      Network network = sparseNetwork(random);
      Endpoints endpoints = Endpoints.values()[round % 2];
      RandomSessions sessions =
          new RandomSessions(new RandomSessions.Pool(network, endpoints, 1), 2, 1);
      if (sessions.eligibleNodes().length > 2) {
        Combination node = combination(network, Protection.NODE, sessions);
        double share = InfeasibilityForecast.infeasibleShare(node);
        assertThat(share).isCloseTo(triedShare(node, sessions.eligibleNodes()), within(1e-9));
        Combination link = combination(network, Protection.LINK, sessions);
        beyondCuts += share > InfeasibilityForecast.infeasibleShare(link) + 1e-9 ? 1 : 0;
      }
    }
    assertThat(beyondCuts).isGreaterThan(5);
  }

  private static Combination combination(
      Network network, Protection protection, RandomSessions sessions) {
    return Jobs.combination(network, Splitters.of(), protection, sessions);
  }

  private static Network sparseNetwork(Random random) {
    Network.Builder builder = Network.builder();
    for (int node = 0; node < 9; node++) {
      builder.addNode("n" + node);
      Set<Integer> neighbours = new HashSet<>();
      for (int tries = 0; tries < 2; tries++) {
        int other = node - 1 - random.nextInt(3);
        if (other >= 0 && neighbours.add(other)) {
          builder.addLink(other, node, 1);
        }
      }
    }
    return builder.build();
  }

  private static double triedShare(Combination combination, int[] nodes) {
    double infeasible = 0;
    int all = 0;
    for (int source : nodes) {
      for (int first : nodes) {
        for (int second : nodes) {
          if (first < second && source != first && source != second) {
            Session session = new Session(source, first, second);
            infeasible +=
                new GridSession(combination, 0)
                        .instance()
                        .withSession(session)
                        .infeasibility()
                        .isPresent()
                    ? 1
                    : 0;
            all++;
          }
        }
      }
    }
    return infeasible / all;
  }
}
