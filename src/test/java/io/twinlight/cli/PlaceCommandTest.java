package io.twinlight.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.twinlight.SharedData;
import io.twinlight.job.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Execution(CONCURRENT)
class PlaceCommandTest {
  @TempDir Path folder;

  @Test
  void findsTheCostOfTheBestSetOnTheReferenceSamples() throws IOException {
    Path best = SharedData.path("reference/placement/best.csv");
    List<String> lines = Files.readAllLines(best);
    assertThat(lines).hasSizeGreaterThan(1);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);

      JsonNode json =
          json(
                  "--topology",
                  cells[1],
                  "--protection",
                  cells[2],
                  "--splitters",
                  cells[3],
                  "--sessions",
                  best.resolveSibling(cells[0]))
              .get(0);

      assertThat(json.get("mean_cost").asDouble())
          .isCloseTo(Double.parseDouble(cells[4]), within(0.051));
      assertThat(json.get("max_degree_cost").asDouble())
          .isCloseTo(Double.parseDouble(cells[6]), within(0.051));
      assertThat(json.get("no_splitter_cost").asDouble())
          .isCloseTo(Double.parseDouble(cells[7]), within(0.051));
    }
  }

  /** Without a splitter at m, the second leaf costs a round trip to the first. */
  @Test
  void scoresAFileOnItselfAndSaysSo() throws IOException {
    Jobs jobs = new Jobs(folder);
    Path network =
        jobs.write(
            "net.csv", "source,target,km\ns,m,10\nm,a,2\nm,b,3\ns,x,1\ns,y,1\ns,z,1\nq,r,1\n");
    Path sessions = jobs.write("list.csv", "source,destinations,count\ns,a|b,3\ns,x,1\ns,q,1\n");
    Object[] options = {
      "--topology", network, "--protection", "none", "--splitters", "1", "--sessions", sessions
    };

    JsonNode json = json(options).get(0);

    assertThat(json.get("nodes")).hasToString("[\"m\"]");
    assertThat(json.get("mean_cost").asDouble()).isEqualTo((3 * 15 + 1) / 4.0);
    assertThat(json.get("max_degree_cost").asDouble()).isEqualTo((3 * 17 + 1) / 4.0);
    assertThat(json.get("max_degree_saving_percent").asDouble())
        .isCloseTo(100 * 6 / 52.0, within(1e-9));
    assertThat(json.get("no_design").asInt()).isOne();
    assertThat(json.get("max_degree_saving_ci_low").isNull()).isTrue();
    assertThat(Cli.run("place", options).out().replace('\n', ' '))
        .contains("11.54%", "1 / 1 / 1", "These also chose the nodes");
  }

  @Test
  void marksASavingThatItsIntervalDoesNotTellFromZero() throws IOException {
    Object[] options = {
      "--topology", "nsfnet", "--splitters", "0,3..4,all", "--destinations", "5", "--sample", "40"
    };

    List<JsonNode> json = json(options);
    List<String> lines = Cli.run("place", options).out().lines().toList();

    assertThat(json).extracting(each -> each.get("nodes").size()).containsExactly(0, 3, 4, 14);
    JsonNode all = json.get(3);
    assertThat(all.get("no_splitter_saving_percent").asDouble())
        .isStrictlyBetween(
            all.get("no_splitter_saving_ci_low").asDouble(),
            all.get("no_splitter_saving_ci_high").asDouble());
    assertThat(lines.get(4)).contains("0.00% (none differs) *").containsOnlyOnce("*");
    assertThat(String.join(" ", lines))
        .contains("40 sessions that did not choose", "do not tell this saving from zero");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "place --topology nsfnet --splitters 13..99 --destinations 3; --splitters: nsfnet has 14 nodes, too few for 15",
        "place --topology nsfnet --splitters 2 --destinations 14; --destinations: nsfnet has 14 nodes",
        "place --topology nsfnet --splitters 2; give --destinations",
        "place --topology nsfnet --splitters 2 --destinations 3 --sample 0; --sample:",
        "place --topology nsfnet --splitters 2 --destinations 3 --reach 100; no session of the sample gets a design",
        "solve --topology nsfnet --splitters 2 --placement optimised --source 0 --destinations 3; Run twinlight place"
      })
  void namesTheCauseOfBadInput(String command, String message) {
    Cli cli = Cli.run((Object) command.split(" "));

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(message);
  }

  private static List<JsonNode> json(Object... options) throws IOException {
    Cli cli = Cli.run("place", options, "--json");
    assertThat(cli.status()).as(cli.err()).isZero();
    return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(cli.out()).readAll();
  }
}
