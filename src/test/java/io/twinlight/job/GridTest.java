package io.twinlight.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.twinlight.input.BadInputException;
import io.twinlight.job.join.GridConflicts;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.InfeasibilityForecast;
import io.twinlight.kind.single.work.SessionDemand;
import io.twinlight.problem.Instance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridTest {
  private static final String SESSIONS = "source,destinations,splitters\na,b|c,c\nb,d,\n";

  private Jobs jobs;

  @BeforeEach
  void writeInputs(@TempDir Path folder) {
    jobs = new Jobs(folder);
    jobs.write("nets/kite.csv", Jobs.KITE);
    jobs.write("sessions.csv", SESSIONS);
  }

  @Test
  void multipliesOutTheAxes() {
    Grid grid =
        jobs.grid(
            "splitters=[0, 12.5%, all]",
            "placement=[max-degree, random]",
            "protection=[link, none]",
            "destinations=[1%, 50%, 100%]",
            "methods=ilp-literal");

    assertThat(ids(grid)).hasSize(36).doesNotHaveDuplicates();
    assertThat(grid.combinations())
        .extracting(each -> each.setting().splitters().count())
        .containsOnly(0, 3, 24);
    assertThat(grid.combinations())
        .extracting(each -> each.labels().get(SessionDemand.K))
        .containsOnly(1, 12, 23);
    assertThat(grid.describe()).endsWith("36 combinations, each solved by ilp-literal: 180 rows\n");
    assertThat(grid.warnings()).isEmpty();
  }

  @Test
  void refusesAMillionCombinationsBeforeMakingThem() {
    String thousand = IntStream.rangeClosed(1, 1000).boxed().toList().toString();

    assertThatThrownBy(() -> jobs.grid("splitters=" + thousand, "destinations=" + thousand))
        .hasMessageContainingAll("1,000,000 combinations", "50,000");
  }

  @Test
  void valuesThatComeToTheSameRunOnce() {
    Grid grid = jobs.grid("splitters=[6, 25%]");

    assertThat(grid.combinations()).hasSize(1);
    assertThat(grid.warnings()).singleElement().asString().contains("run once");
  }

  @Test
  void idsSurviveTheGrowthOfAJob() {
    jobs.write("more/kite.csv", Jobs.KITE.replace("8", "9"));
    Grid before = jobs.grid("topologies=nets/kite.csv");
    Grid after =
        jobs.grid(
            "topologies=[usnet, '*/kite.csv']",
            "splitters=[1, 4]",
            "destinations=[2, 3]",
            "sessions=9",
            "methods=[ilp-literal, dsh]");

    assertThat(ids(after)).containsAll(ids(before));
    assertThat(GridConflicts.between(before, after)).isEmpty();
  }

  @Test
  void filesOfOneNameStayDistinctEvenWithOneContent() {
    jobs.write("more/kite.csv", Jobs.KITE);
    Grid grid = jobs.grid("topologies='*/kite.csv'");

    assertThat(grid.topologies()).extracting(GridTopology::name).hasSize(2).doesNotHaveDuplicates();
    assertThat(ids(grid)).hasSize(2).doesNotHaveDuplicates();
  }

  @Test
  void skipsWhatOneNetworkIsTooSmallFor() {
    Grid grid =
        jobs.grid("topologies=[usnet, nets/*.csv]", "splitters=[2, 8]", "destinations=[3, 4]");

    assertThat(grid.combinations()).hasSize(4 + 1);
    assertThat(grid.skipped())
        .extracting(Grid.Skip::topology, Grid.Skip::key, Grid.Skip::value)
        .containsExactly(
            tuple("kite", "splitters", "8 (max-degree)"), tuple("kite", "destinations", "4"));
    assertThat(grid.warnings()).filteredOn(warning -> warning.startsWith("skipping")).hasSize(2);
  }

  @Test
  void forecastsTheInfeasibleSessions() {
    Grid grid = jobs.grid("topologies=nets/kite.csv", "destinations=[1, 2]", "sessions=4000");
    Combination pairs = grid.combinations().get(0);

    assertThat(grid.warnings())
        .singleElement()
        .asString()
        .contains("kite has 1 bridge", "75.0%", "k = 2", "'endpoints: protectable'");
    assertThat(
            instances(pairs).stream().filter(each -> each.infeasibility().isPresent()).count()
                / 4000.0)
        .isCloseTo(InfeasibilityForecast.infeasibleShare(pairs), within(0.03));
    assertThat(
            jobs.grid("topologies=nets/kite.csv", "destinations=2", "endpoints=protectable")
                .warnings())
        .isEmpty();
  }

  @Test
  void aSessionsFileBringsItsSplittersUnlessTheJobHasItsOwn() {
    Combination own = listed().combinations().get(0);
    Grid overridden = listed("splitters=all");

    assertThat(GridSession.countByLabels(own))
        .containsOnlyKeys(
            GridSession.labels(own.labels(), 1, 2), GridSession.labels(own.labels(), 0, 1));
    assertThat(new GridSession(overridden.combinations().get(0), 1).instance().splitters().count())
        .isEqualTo(4);
    assertThat(overridden.warnings()).anyMatch(warning -> warning.contains("column is ignored"));
  }

  @Test
  void aSessionsFileMayGrowButNotChange() {
    Grid before = listed();
    String secondId = before.combinations().get(0).unitId(1);

    jobs.write("sessions.csv", SESSIONS + "c,a,\n");
    assertThat(GridConflicts.between(before, listed())).isEmpty();
    assertThat(GridSession.withId(secondId, listed())).map(GridSession::index).contains(1L);

    jobs.write("sessions.csv", SESSIONS.replace("b,d,", "b,d,a"));
    assertThat(GridConflicts.between(before, listed()))
        .singleElement()
        .asString()
        .contains("sessions file");
    assertThat(GridSession.withId(secondId, listed())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "seed=2,                seed was 1 and is now 2",
    "time_limit=1.5,        time_limit was 60s and is now 1.5s",
    "cost=hops,             cost was auto and is now hops",
    "endpoints=protectable, endpoints was all and is now protectable"
  })
  void namesAChangeThatMakesRowsIncomparable(String override, String conflict) {
    assertThat(GridConflicts.between(jobs.grid(), jobs.grid(override))).containsExactly(conflict);
  }

  @Test
  void noticesThatANetworkHasChanged() {
    Grid before = jobs.grid("topologies=nets/kite.csv");
    jobs.write("nets/kite.csv", Jobs.KITE.replace("8", "8.5"));
    Grid after = jobs.grid("topologies=nets/kite.csv");

    assertThat(GridConflicts.between(before, after))
        .containsExactly("the network kite has changed");
    assertThat(ids(after)).doesNotContainAnyElementsOf(ids(before));
  }

  @Test
  void jsonRebuildsEveryInstance() throws IOException {
    jobs.write("nets/kite.csv", Jobs.KITE.replace("8", "0.30000000000000004"));
    Grid random =
        jobs.grid("topologies=[usnet, nets/kite.csv]", "placement=random", "destinations=[2, 9]");
    for (Grid grid : List.of(random, listed(), listed("splitters=[1, 2]"))) {
      Grid rebuilt = GridJson.read(new ObjectMapper().readTree(GridJson.write(grid).toString()));

      assertThat(GridJson.write(rebuilt)).isEqualTo(GridJson.write(grid));
      assertThat(rebuilt.skipped()).isEqualTo(grid.skipped());
      assertThat(contents(rebuilt)).isEqualTo(contents(grid));
    }
  }

  @Test
  void editedJsonIsRefused() throws IOException {
    String edited = GridJson.write(jobs.grid()).toString().replace("\"seed\":1", "\"seed\":2");

    assertThatThrownBy(() -> GridJson.read(new ObjectMapper().readTree(edited)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("does not fit its id");
  }

  private Grid listed(String... overrides) {
    String yaml = "topologies: nets/kite.csv\nsessions_file: sessions.csv\nmethods: dsh\n";
    return Jobs.resolve(jobs.write("listed.yaml", yaml), overrides);
  }

  private static List<String> ids(Grid grid) {
    return grid.combinations().stream().map(Combination::id).toList();
  }

  private static List<Instance> instances(Combination combination) {
    return LongStream.range(0, combination.size())
        .mapToObj(i -> new GridSession(combination, i).instance())
        .toList();
  }

  private static List<List<Object>> contents(Grid grid) {
    return grid.combinations().stream()
        .flatMap(combination -> instances(combination).stream())
        .map(
            each ->
                List.of(
                    each.session(), each.splitters(), each.protection(), each.network().names()))
        .toList();
  }
}
