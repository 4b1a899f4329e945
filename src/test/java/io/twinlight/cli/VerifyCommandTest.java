package io.twinlight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.twinlight.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
  /** An optimal design of the paper's model that a cut of 5-6 leaves partly dark. */
  private static final String UNRESTORABLE =
      "--source 5 --destinations 8,4,7,16,9,20 --splitter-nodes 5,6 --arcs 3>4|6>3|7>4|5>6|5>8|6>7"
          + "|6>8|7>9|9>7|8>9|8>11|9>12|11>15|12>16|15>20|16>21|21>16|20>21|21>20";

  @ParameterizedTest
  @CsvSource({
    "0>1|0>5|5>1,           0, true,  true,  2750",
    "0>1,                   1, false, null,  800",
    "0>1 --protection none, 0, true,  null,  800"
  })
  void passesOnlyASoundDesign(
      String arcs, int status, boolean valid, String restorable, double cost) {
    Cli verify = verify("--source 0 --destinations 1 --json --arcs " + arcs);
    JsonNode json = JsonLines.of(verify).get(0);

    assertThat(verify.status()).isEqualTo(status);
    assertThat(json.get("valid").asBoolean())
        .isEqualTo(valid)
        .isEqualTo(json.get("violations").isEmpty());
    assertThat(json.get("restorable")).hasToString(restorable);
    assertThat(json.get("cost").asDouble()).isEqualTo(cost);
  }

  @Test
  void namesTheCutThatLeavesADestinationDark() {
    Cli verify = verify(UNRESTORABLE + " --cut 5-6");

    assertThat(verify.status()).isEqualTo(1);
    assertThat(verify.out()).contains("valid but NOT restorable", "dark: 5-6\n", "; DARK: ");
  }

  @Test
  void jsonHasALightingForEveryCutOfTheDesign() {
    JsonNode json = JsonLines.of(verify(UNRESTORABLE + " --cut all --json")).get(0);

    assertThat(json.get("dark_links")).hasToString("[[\"5\",\"6\"]]");
    assertThat(json.get("plans")).hasSize(1 + 16);
    assertThat(json.at("/plans/0/cut").isNull()).isTrue();
    assertThat(json.get("plans"))
        .filteredOn(plan -> !plan.get("dark_destinations").isEmpty())
        .extracting(plan -> plan.get("cut"))
        .containsExactly(json.at("/dark_links/0"));
    for (JsonNode feed : json.at("/plans/1/feeds")) {
      assertThat(feed.at("/output/from")).isEqualTo(feed.get("node"));
      assertThat(feed.at("/input/to").asText("5")).isEqualTo(feed.get("node").asText());
    }
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "0>9,     no link between '0' and '9'",
        "0>x,     no node 'x'",
        "0,       '0' cannot be read as an arc",
        "0>1/0>5, Separate arcs with |",
        "0>1|0>1, the arc '0>1' is listed twice"
      })
  void refusesArcsThatTheNetworkLacks(String arcs, String message) {
    Cli verify = verify("--source 0 --destinations 1 --arcs " + arcs);

    assertThat(verify.status()).isEqualTo(2);
    assertThat(verify.err()).contains("--arcs: ", message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"usnet", "germany50"})
  void findsExactlyTheDarkLinksOfTheReferenceDesigns(String network) throws IOException {
    String table = Files.readString(SharedData.path("reference/" + network + "-unrestorable.csv"));
    List<CSVRecord> designs =
        CSVParser.parse(table, CSVFormat.RFC4180.builder().setHeader().get()).getRecords();
    assertThat(designs).isNotEmpty();
    for (CSVRecord design : designs) {
      Cli verify =
          Cli.run(
              "verify",
              "--topology=" + SharedData.path("networks/" + network + ".csv"),
              "--source=" + design.get("source"),
              "--destinations=" + design.get("destinations"),
              "--splitter-nodes=" + design.get("splitters"),
              "--arcs=" + design.get("arcs"),
              "--json");

      assertThat(JsonLines.of(verify).get(0).get("dark_links"))
          .extracting(link -> Set.of(link.get(0).asText(), link.get(1).asText()))
          .containsExactlyInAnyOrderElementsOf(
              Arrays.stream(design.get("dark_links").split("\\|"))
                  .map(link -> Set.of(link.split("-")))
                  .toList());
    }
  }

  private static Cli verify(String options) {
    return Cli.run((Object[]) ("verify --topology usnet " + options).split(" +"));
  }
}
