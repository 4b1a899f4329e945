package io.twinlight.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.twinlight.cli.Cli;
import io.twinlight.method.Status;
import io.twinlight.output.Folders;
import io.twinlight.output.OutputFolder;
import io.twinlight.problem.Protection;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A job that pairs methods with a protection that one of them cannot take. */
class UnsupportedTest {
  private static final String SKIP = "unsupported=skip";
  private static final String BOTH_METHODS = "methods=[opp-sdp, dsh]";
  private static final String BOTH_PROTECTIONS = "protection=[none, link]";

  @TempDir Path folder;

  @Test
  void refusesByDefaultAndSuggestsTheKey() {
    assertThatThrownBy(() -> grid(BOTH_METHODS, BOTH_PROTECTIONS))
        .hasMessageContainingAll(
            "'opp-sdp' makes no sense with protection 'none'", "'unsupported: skip'");
    assertThatThrownBy(() -> grid("unsupported=ignore"))
        .hasMessageContaining("not one of refuse, skip");
    assertThatThrownBy(() -> grid(SKIP, "methods=[dsh, dhs]"))
        .hasMessageContaining("unknown method 'dhs'");
  }

  @Test
  void leavesOutThePairsAndListsThem() {
    Grid grid = grid(SKIP, BOTH_METHODS, BOTH_PROTECTIONS);

    for (Grid each : List.of(grid, GridJson.read(GridJson.write(grid)))) {
      assertThat(each.combinations().stream().map(each::methodsOf))
          .containsExactly(List.of("dsh"), List.of("opp-sdp", "dsh"));
      assertThat(each.warnings())
          .singleElement()
          .asString()
          .startsWith("skipping opp-sdp on 1 combination, as it makes no sense");
      assertThat(each.describe())
          .contains("5 sessions, skipping opp-sdp", "unless skipped: 15 rows");
    }
  }

  @Test
  void leavesOutAMethodOrACombinationWithNothingLeft() {
    Grid withoutMethod = grid(SKIP, BOTH_METHODS, "protection=none");
    assertThat(withoutMethod.methods()).containsExactly("dsh");
    assertThat(withoutMethod.warnings()).anyMatch(each -> each.startsWith("opp-sdp can run on no"));

    Grid withoutCombination = grid(SKIP, "methods=opp-sdp", BOTH_PROTECTIONS);
    assertThat(withoutCombination.combinations())
        .extracting(Combination::protection)
        .containsExactly(Protection.LINK);
    assertThat(withoutCombination.warnings())
        .anyMatch(each -> each.startsWith("no method can run"));

    assertThatThrownBy(() -> grid(SKIP, "methods=opp-sdp", "protection=none"))
        .hasMessageContainingAll("no method can run on any", "disjoint paths");
  }

  @Test
  void isFinishedWithoutThePairsAndKeepsEarlierReleasesFromMissingThem() {
    OutputFolder skipping = finish("skipping", grid(SKIP, BOTH_METHODS, BOTH_PROTECTIONS));

    assertThat(Cli.run("status", skipping).out()).contains(": finished", "15 of 15");
    assertThat(skipping.runJson().get("format_version").asInt()).isEqualTo(3);
    assertThat(finish("plain", grid(SKIP, BOTH_METHODS)).runJson().get("format_version").asInt())
        .isOne();
    assertThat(
            Cli.run(
                    "show",
                    skipping,
                    skipping.grid().combinations().get(0).unitId(0),
                    "--method=opp-sdp")
                .err())
        .contains("the job skips opp-sdp here");
  }

  @Test
  void remembersInAMergeWhatAPartHasSkippedWhole() {
    OutputFolder unprotected = finish("a", grid(SKIP, BOTH_METHODS, "protection=none"));
    OutputFolder linked = finish("b", grid(SKIP, BOTH_METHODS));

    assertThat(merge(unprotected, linked).finished()).isTrue();
  }

  @Test
  void finishesAMergeThatPairsAMethodWithWhatItCannotTake() {
    OutputFolder merged =
        merge(finish("a", grid("protection=none")), finish("b", grid(BOTH_METHODS)));
    assertThat(merged.finished()).isFalse();

    assertThat(
            Folders.resume(merged, grid(SKIP, BOTH_METHODS, BOTH_PROTECTIONS), List.of())
                .finished())
        .isTrue();
  }

  private Grid grid(String... overrides) {
    return new Jobs(folder).grid(overrides);
  }

  private OutputFolder finish(String name, Grid grid) {
    return Folders.resume(
        folder.resolve(name), grid, Folders.rows(grid, Status.NOT_FOUND, Map.of()));
  }

  private OutputFolder merge(OutputFolder first, OutputFolder second) {
    Path out = folder.resolve("merged");
    Cli merge = Cli.run("merge", first, second, "--out", out);
    assertThat(merge.status()).as(merge.err()).isZero();
    return OutputFolder.open(out.toString());
  }
}
