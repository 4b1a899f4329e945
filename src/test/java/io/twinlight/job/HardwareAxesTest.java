package io.twinlight.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.collect.ObjectArrays;
import io.twinlight.contrast.Pairing;
import io.twinlight.input.BadInputException;
import io.twinlight.job.join.GridConflicts;
import io.twinlight.job.join.GridUnion;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.InstanceRules;
import io.twinlight.kind.traffic.work.ReplicationRow;
import io.twinlight.kind.traffic.work.ReplicationTrial;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.NonSplitters;
import io.twinlight.query.settings.SettingChange;
import io.twinlight.query.settings.SettingChanges;
import io.twinlight.trial.SolveTask;
import io.twinlight.trial.TrialRunner;
import io.twinlight.trial.WarmUp;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits of the hardware in job files. */
class HardwareAxesTest {
  private static final String RING =
      "source,target,weight,km\na,b,1,%s\nb,c,1,20\nc,d,1,30\nd,a,1,40\n";

  @TempDir Path folder;

  @Test
  void aLiftedLimitComesLastAndKeepsTheIdsAndSessionsOfAJobWithoutIt() {
    Grid plain = grid();
    Grid limited = grid("reach=[unlimited, 9000km, 8000]");

    assertThat(hardware(limited))
        .extracting(Hardware::reach)
        .containsExactly(9000.0, 8000.0, Double.POSITIVE_INFINITY);
    assertThat(ids(limited)).doesNotHaveDuplicates().endsWith(ids(plain).get(0));
    assertThat(
            limited.combinations().stream()
                .map(
                    each ->
                        new GridSession(each, 3)
                            .instance()
                            .withHardware(Hardware.UNLIMITED)
                            .session()))
        .containsOnly(new GridSession(plain.combinations().get(0), 3).instance().session());
    assertThat(limited.describe()).contains("k = 3, reach 9000 km: 5", "k = 3: 5");
    assertThat(plain.axes()).doesNotContainAnyElementsOf(HardwareAxes.ALL);
  }

  @Test
  void everyValueReachesTheInstancesAlsoFromAStoredJob() {
    Grid grid =
        grid(
            "non_splitters=drop-or-continue",
            "fan_out=3",
            "reach=[1250.125, 1e7]",
            "power_budget=20 dB",
            "attenuation=0.0001");
    Hardware first = new Hardware(NonSplitters.DROP_OR_CONTINUE, 3, 1250.125, 20, 1e-4);

    for (Grid each : List.of(grid, GridJson.read(GridJson.write(grid)))) {
      assertThat(
              each.combinations().stream()
                  .map(one -> new GridSession(one, 0).instance().hardware()))
          .containsExactly(first, first.withReach(1e7));
      assertThat(ids(each)).isEqualTo(ids(grid));
    }
    assertThat(HardwareAxes.hardware(HardwareAxes.labels(first))).isEqualTo(first);
  }

  @Test
  void anAttenuationMultipliesOnlyTheBudgets() {
    Grid grid = grid("power_budget=[unlimited, 20, 25]", "attenuation=[0.001, 0.002]");

    assertThat(hardware(grid))
        .extracting(Hardware::powerBudget, Hardware::attenuation)
        .containsExactly(
            tuple(20.0, 0.001),
            tuple(20.0, 0.002),
            tuple(25.0, 0.001),
            tuple(25.0, 0.002),
            tuple(Double.POSITIVE_INFINITY, 0.0));
    assertThat(grid.warnings()).isEmpty();
    assertThat(pairings(grid))
        .containsExactly(
            "20 0.001 : unlimited ",
            "20 0.002 : unlimited ",
            "25 0.001 : unlimited ",
            "25 0.002 : unlimited ",
            "20 0.002 : 20 0.001",
            "25 0.002 : 25 0.001");
    assertThat(pairings(grid.with(Baseline.parse(grid, "power_budget=20dB"))))
        .startsWith(
            "25 0.001 : 20 0.001",
            "25 0.002 : 20 0.002",
            "unlimited  : 20 0.001",
            "unlimited  : 20 0.002")
        .hasSize(6);
  }

  private static List<String> pairings(Grid grid) {
    Function<GridPoint, String> text =
        point ->
            HardwareAxes.POWER_BUDGET.text(point.labels())
                + " "
                + HardwareAxes.ATTENUATION.text(point.labels());
    return Pairing.allAmong(GridPoint.allOf(grid), grid).stream()
        .map(each -> text.apply(each.value()) + " : " + text.apply(each.base()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          attenuation=0.02      | seed=1                 | only towards 'power_budget'
          attenuation=0.02      | power_budget=unlimited | only towards 'power_budget'
          reach=0               | seed=1                 | reach must be more than 0 km
          fan_out=1             | seed=1                 | fan_out must be 2 or more
          power_budget=-3       | seed=1                 | power_budget must be more than 0 dB
          reach=[1,250, 2000]   | seed=1                 | '1,250' is ambiguous
          reach=8000            | methods=dsh            | does not know of the limit 'reach'
          """)
  void refusesBeforeAnyWork(String limit, String other, String message) {
    assertThatThrownBy(() -> grid(limit, other))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void warnsOfACommaWithinANumber() {
    assertThat(grid("reach=[1,250]").warnings()).singleElement().asString().endsWith("write 1250");
    assertThat(grid("power_budget=20", "attenuation=[0,02]").warnings())
        .singleElement()
        .asString()
        .endsWith("write 0.02");
    assertThat(grid("reach=[500,750]", "power_budget=[9,12]", "attenuation=[0,0.02]").warnings())
        .isEmpty();
  }

  @Test
  void needsLengthsOnEveryNetworkOnlyWhereTheyCount() {
    new Jobs(folder).write("bare.csv", "source,target\na,b\nb,c\nc,d\nd,a\n");
    String both = "topologies=[usnet, bare.csv]";

    assertThatThrownBy(() -> grid(both, "reach=[unlimited, 9]"))
        .hasMessageContainingAll("reach", "lengths in km, and bare has none");
    assertThatThrownBy(() -> grid(both, "power_budget=9", "attenuation=1"))
        .hasMessageContainingAll("attenuation", "bare has none");
    assertThat(grid(both, "reach=unlimited", "power_budget=9").combinations())
        .extracting(Combination::measuresRoutes)
        .containsExactly(true, false);
  }

  @Test
  void skipsAMethodOnlyUnderTheLimitsThatItDoesNotKnow() {
    Grid grid =
        grid(
            "methods=[dsh, ilp, dsh-plus]",
            "unsupported=skip",
            "fan_out=[2, unlimited]",
            "reach=[9000, unlimited]");

    assertThat(grid.combinations().stream().map(each -> String.join(" ", grid.methodsOf(each))))
        .containsExactly("dsh-plus", "ilp dsh-plus", "dsh-plus", "dsh ilp dsh-plus");
  }

  @ParameterizedTest
  @CsvSource({
    "reach=100, true",
    "reach=unlimited, true",
    "attenuation=0.1, true",
    "fan_out=2, false"
  })
  void otherLengthsAreAConflictWhereTheyBearOnTheRows(String limit, boolean bear) {
    Grid before = onRing(10, limit);
    Grid now = onRing(11, limit);

    assertThat(GridConflicts.between(before, onRing(10, limit))).isEmpty();
    assertThat(GridConflicts.between(before, now))
        .isEqualTo(bear ? List.of("the lengths of the network ring have changed") : List.of());
    assertThat(SettingChanges.between(before, now, new InstanceRules().units()))
        .extracting(SettingChange::setting)
        .isEqualTo(bear ? List.of("lengths") : List.of());
  }

  @Test
  void aUnionHasTheLengthsThatItsRowsDependOn() {
    Grid plain = onRing(10, "seed=1");
    Grid limited = onRing(11, "reach=[100, unlimited]");

    assertThat(GridUnion.conflicts(plain, limited)).isEmpty();
    Grid union = GridJson.read(GridJson.write(GridUnion.of(plain, limited)));
    assertThat(ids(union)).isEqualTo(ids(limited));
    assertThat(union.combinations()).allMatch(Combination::measuresRoutes);
    assertThat(GridUnion.gaps(union)).isEmpty();
  }

  /** Two of three requests lie 70 km round the ring after a cut, and the other 90 km. */
  @Test
  void aReplicationKeepsItsLimitsAndMeasuresItsDesigns() {
    Jobs jobs = new Jobs(folder);
    jobs.write("ring.csv", RING.formatted(10));
    jobs.write("trace.csv", "source,destinations,arrival,holding\na,c,0,1\na,b,2,1\nc,a,4,1\n");
    Grid grid =
        Jobs.resolve(
            jobs.write(
                "traffic.yaml",
                """
                topologies: ring.csv
                splitters: 0
                reach: [80, unlimited]
                power_budget: 20
                attenuation: 0.125
                methods: dsh-plus
                traffic: {wavelengths: 1, trace: trace.csv}
                """));

    try (TrialRunner runner =
        new TrialRunner(
            MethodCatalogue.withJars(List.of()), grid.methods(), grid.timeLimit(), WarmUp.NONE)) {
      assertThat(
              grid.combinations().stream()
                  .map(
                      each ->
                          runner.run(
                              new ReplicationTrial(new SolveTask(each, 0, "dsh-plus"), row -> {}))))
          .extracting(
              ReplicationRow::blockedUnprotectable,
              ReplicationRow::longestKm,
              ReplicationRow::worstLossDb)
          .containsExactly(tuple(1L, 70.0, 8.75), tuple(0L, 90.0, 11.25));
    }
  }

  private Grid onRing(int firstKm, String limit) {
    new Jobs(folder).write("ring.csv", RING.formatted(firstKm));
    return grid("topologies=ring.csv", "cost=hops", "power_budget=20", limit);
  }

  private Grid grid(String... overrides) {
    return new Jobs(folder).grid(ObjectArrays.concat("methods=dsh-plus", overrides));
  }

  private static List<Hardware> hardware(Grid grid) {
    return grid.combinations().stream().map(Combination::hardware).toList();
  }

  private static List<String> ids(Grid grid) {
    return grid.combinations().stream().map(Combination::id).toList();
  }
}
