package io.twinlight.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits in {@code solve}, {@code verify} and {@code show}. */
class HardwareOptionsTest {
  /** A cut of s-m leaves one input for the splitter m, and c and d behind it. */
  private static final String LINKS =
      """
      source,target,km
      s,m,100
      s,a,100
      a,m,150
      m,c,10
      m,d,20
      c,d,500
      """;

  private static final String STAR = "--splitter-nodes m --protection none --arcs s>m|m>c|m>d";
  private static final String RINGS = "--splitter-nodes m --arcs s>m|s>a|a>m|m>c|m>d|c>d|d>c";

  @TempDir private Path folder;

  @Test
  void verifyGivesTheKmAndTheLossOfEachDestination() throws IOException {
    String options = RINGS + " --power-budget 10dB --attenuation 0.01 --cut s-m";
    Cli text = run("verify", options);
    JsonNode json = JsonLines.of(run("verify", options + " --json")).get(0);

    assertThat(text.status()).isZero();
    assertThat(text.out())
        .contains(
            "Limits: power budget 10 dB, attenuation 0.01 dB/km.",
            "longest_km: 620 km, the shortest path to c when m-c is cut",
            "worst_loss_db: 6.2 dB",
            "c receives after 260 km, 5.61 dB",
            "d receives after 270 km, 5.71 dB");
    assertThat(json.get("longest_km").asDouble()).isEqualTo(620);
    assertThat(json.get("worst_loss_db").asDouble()).isCloseTo(6.2, within(1e-9));
    assertThat(json.at("/plans/0/received/1/km").asDouble()).isEqualTo(270);
    assertThat(json.at("/plans/0/received/1/loss_db").asDouble()).isCloseTo(5.7103, within(1e-4));
  }

  @Test
  void verifyNamesTheCutAndTheLimitThatLeaveADestinationDark() throws IOException {
    Cli verify = run("verify", RINGS + " --reach 615km --cut m-c");

    assertThat(verify.status()).isEqualTo(1);
    assertThat(verify.out())
        .contains(
            "cuts that leave a destination dark: m-c\n",
            "c is dark: even its shortest path has 620 km, which breaks the reach of 615 km");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --reach 115                            ; too_far  ; reach        ; has 120 km, which breaks the reach of 115 km
          --power-budget 1.2 --attenuation 0.01001; too_far ; power_budget ; loses 1.21 dB in 120 km, which breaks the power budget of 1.2 dB
          --power-budget 3 --reach 500           ; conflict ; power_budget ; alone (120 km, 0 dB), but not together with the lit ones, given the power budget of 3 dB
          """)
  void aDesignMayBeDarkWithNothingFailed(String limits, String cause, String key, String words)
      throws IOException {
    Cli text = run("verify", STAR + " " + limits);
    JsonNode json = JsonLines.of(run("verify", STAR + " --json --cut none " + limits)).get(0);

    assertThat(text.status()).isEqualTo(1);
    assertThat(text.out()).contains("valid but NOT restorable", "even with nothing failed", words);
    assertThat(json.get("restorable")).hasToString("false");
    assertThat(json.get("dark_failures")).hasToString("[{\"kind\":\"none\"}]");
    assertThat(json.get("worst_loss_db").isNull()).isTrue();
    assertThat(json.at("/plans/0/dark/0/destination").asText()).isEqualTo("d");
    assertThat(json.at("/plans/0/dark/0/cause").asText()).isEqualTo(cause);
    assertThat(json.at("/plans/0/dark/0/limits")).hasToString("[\"" + key + "\"]");
  }

  @ParameterizedTest
  @CsvSource({"--reach unlimited, null", "--fan-out 2, true", "--reach 120, true"})
  void aLimitAsksForRestorabilityWithoutProtectionToo(String limit, String restorable)
      throws IOException {
    Cli verify = run("verify", STAR + " --json " + limit);

    assertThat(verify.status()).isZero();
    assertThat(JsonLines.of(verify).get(0).get("restorable")).hasToString(restorable);
  }

  @Test
  void aViolationNamesTheLimitOfTheNode() throws IOException {
    Cli verify = run("verify", STAR + "|m>a|c>d --fan-out 2 --non-splitters drop-or-continue");

    assertThat(verify.out())
        .contains(
            "node m has a fan-out of 2, but has 1 in and 3 out",
            "node c cannot split and needs an input of its own to receive under drop-or-continue, but has 1 in and 1 out");
  }

  @Test
  void solveKeepsWithinTheLimitsAndGivesItsFigures() throws IOException {
    String options = "--splitter-nodes m --protection none --method ilp-restorable --json";
    JsonNode free = JsonLines.of(run("solve", options + " --cost hops")).get(0);
    JsonNode unsplit = JsonLines.of(run("solve", options + " --power-budget 3 --reach 300")).get(0);

    assertThat(free.get("longest_km").asDouble()).isGreaterThanOrEqualTo(120);
    assertThat(free.get("worst_loss_db").isNull()).isTrue();
    assertThat(unsplit.get("cost").asDouble()).isEqualTo(140);
    assertThat(unsplit.get("reach").asDouble()).isEqualTo(300);
    assertThat(unsplit.get("longest_km").asDouble()).isEqualTo(120);
    assertThat(unsplit.get("worst_loss_db")).hasToString("0.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --reach 0                     ; --reach: reach must be more than 0 km
          --reach -5                    ; --reach: reach must be more than 0 km
          --power-budget 0dB            ; --power-budget: power_budget must be more than 0 dB
          --fan-out 1                   ; --fan-out: fan_out must be 2 or more
          --attenuation 0.2             ; --attenuation: attenuation counts only towards power_budget
          --non-splitters drop          ; --non-splitters: non_splitters must be
          --reach 900                   ; method 'ilp' does not know of the limit 'reach'. ilp-restorable
          --fan-out 2 --method ilp,dsh  ; method 'dsh' does not know of the limit 'fan_out'
          """)
  void solveRefusesBeforeAnyWork(String options, String complaint) throws IOException {
    Cli solve = run("solve", options);

    assertThat(solve.status()).isEqualTo(2);
    assertThat(solve.err()).contains(complaint);
    assertThat(solve.out()).isEmpty();
  }

  @Test
  void withoutLengthsOnlyTheLossOfSplittingIsKnown() throws IOException {
    String bare = "source,target\ns,m\nm,c\nm,d\n";
    Cli budget = run(bare, "verify", STAR + " --power-budget 4 --cut none");
    Cli reach = run(bare, "verify", STAR + " --reach 100");
    Cli attenuation = run(bare, "verify", STAR + " --power-budget 4 --attenuation 1");

    assertThat(budget.out()).contains("c receives after 3.01 dB").doesNotContain("longest_km");
    assertThat(List.of(reach.status(), attenuation.status())).containsOnly(2);
    assertThat(reach.err()).contains("reach needs the links' lengths");
    assertThat(attenuation.err()).contains("attenuation needs the links' lengths");
  }

  @Test
  void showRepeatsARowWithinItsLimits() throws IOException {
    Files.writeString(folder.resolve("links.csv"), LINKS);
    Files.writeString(
        folder.resolve("sessions.csv"), "name,source,destinations,splitters\nboth,s,c|d,m\n");
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"),
            "{topologies: links.csv, sessions_file: sessions.csv, protection: none, power_budget: 3 dB, methods: [ilp-restorable]}");
    Path out = folder.resolve("out");
    assertThat(Cli.run("run", job, "--out", out).status()).isZero();

    Cli show = Cli.run("show", out, "both", "--rerun", "--cut", "none");

    assertThat(show.status()).isZero();
    assertThat(show.out())
        .contains(
            "Limits: power budget 3 dB.",
            "optimal, cost 140, restorable",
            "worst_loss_db: 0 dB",
            "the same as the stored row");
  }

  private Cli run(String command, String options) throws IOException {
    return run(LINKS, command, options);
  }

  private Cli run(String links, String command, String options) throws IOException {
    Path topology = Files.writeString(folder.resolve("links.csv"), links);
    return Cli.run(
        command,
        "--topology",
        topology,
        "--source",
        "s",
        "--destinations",
        "c,d",
        options.split(" "));
  }
}
