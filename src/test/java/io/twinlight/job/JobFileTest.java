package io.twinlight.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.twinlight.input.BadInputException;
import io.twinlight.input.TimeLimits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobFileTest {
  private static final String START = "topologies: usnet\ndestinations: 3\n";

  private Jobs jobs;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    jobs = new Jobs(folder);
  }

  @Test
  void keysLeftOutHaveDefaults() {
    Grid grid = Jobs.resolve(jobs.write("tiny.yaml", START + "methods: dsh"));

    assertThat(grid)
        .returns("tiny", Grid::name)
        .returns(1L, Grid::seed)
        .returns(100L, Grid::rowCount)
        .returns(Duration.ofMinutes(1), Grid::timeLimit);
    assertThat(grid.combinations().get(0))
        .hasToString("usnet, 0 splitters (max-degree), protection link, k = 3");
    assertThat(grid.warnings()).singleElement().asString().contains("only sources can split");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void nodeNamesStayText(String encoding) throws IOException {
    jobs.write(
        "net.csv",
        "source,target,km\n007,NO,1\nNO,São Paulo,1\nSão Paulo,1.10,1\n1.10,7,1\n7,007,1");
    String yaml =
        "Topologies: net.csv\r\ndestinations: 1\r\nmethods: dsh\r\nsplitter_nodes: [[007, NO], [1.10, São Paulo], []]";
    Path job =
        Files.write(jobs.folder().resolve("job.yaml"), yaml.getBytes(Charset.forName(encoding)));

    assertThat(Jobs.resolve(job).combinations())
        .extracting(each -> each.setting().placement())
        .containsExactly("nodes:007|NO", "nodes:1.10|São Paulo", "nodes:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "sesions: 5                 | line 4: unknown key 'sesions'. Did you mean 'sessions'?",
        "topology: usnet            | Did you mean 'topologies'?",
        "destinations: 4            | line 4: the key 'destinations' is given twice",
        "splitters: [4, 8           | line 4: this is not valid YAML",
        "splitters: [4,\\n  many]   | line 5: splitters: 'many' is not a count",
        "splitters: [12,5%, 25%]    | line 4: splitters: '12,5%' is ambiguous",
        "splitters: 4, 8            | line 4: splitters: '4, 8' holds a comma. Put several",
        "splitters:4\\nseed: 2      | with a space after the colon",
        "seed: 2\\n  sessions: 5    | indent all keys alike",
        "traffic:\\n\tload: 4      | line 5: this is not valid YAML",
        "splitters:\\n\t- 4        | Indent with spaces",
        "splitters: 8..4            | the range '8..4' runs backwards. Write 4..8",
        "splitters: 4-8             | '4-8' is not a range",
        "splitters: 10%..50%        | '10%..50%' is not a range",
        "splitters: 0..999999999    | 1,000,000,000 values, and the limit is 50,000",
        "splitters: 101%            | '101%' is not a count",
        "splitters: -1              | '-1' is not a count",
        "splitters: 25              | line 4: splitters: usnet has 24 nodes, too few for 25",
        "splitters: []              | the list is empty",
        "splitters:                 | the value is empty",
        "splitters: [[5, 6]]        | found a list inside the list",
        "splitter_nodes: [5, 66]    | line 4: splitter_nodes: usnet has no node '66'",
        "splitter_nodes: [5, 5]     | the splitter '5' is listed twice",
        "placement: random          | the key 'splitters' is missing",
        "protection: lnk            | Did you mean 'link'?",
        "sessions: 0                | '0' is not a whole number from 1",
        "sessions: 1,000            | '1,000' is not a whole number",
        "sessions: 1.000            | '1.000' is not a whole number",
        "seed: [1, 2]               | takes one value",
        "time_limit: 0s             | must be above zero",
        "time_limit: soon           | 'soon' is not a time",
        "name: ../up                | cannot name a folder",
        "sessions_file: s.csv       | takes the place of 'destinations'",
        "cost: {a: b}               | found 'key: value'",
        "cost: *.gml                | in quotes"
      })
  void aFaultIsNamedWithItsLine(String line, String message) {
    Path job = jobs.write("bad.yaml", START + "methods: dsh\n" + line.replace("\\n", "\n"));

    assertThatThrownBy(() -> Jobs.resolve(job))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("bad.yaml", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "sessions           | write KEY=VALUE",
        "method=dsh         | Did you mean 'methods'?",
        "methods=[dhs       | not valid YAML",
        "methods=dssh       | unknown method 'dssh'. Did you mean 'dsh'?",
        "methods=dsh,ilp    | Put several values in brackets",
        "methods=[dsh,dsh]  | 'dsh' is listed twice",
        "destinations=24    | usnet has 24 nodes, too few for a source and 24 destinations",
        "destinations=0..3  | without a destination",
        "destinations=0     | without a destination",
        "topologies=no.csv  | no such file"
      })
  void aFaultInAnOverrideIsNamedWithItsOption(String override, String message) {
    assertThatThrownBy(() -> jobs.grid(override))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--set " + override + ": ")
        .hasMessageContaining(message);
  }

  @Test
  void anEmojiMayStandAnywhere() {
    for (int at = 1020; at < 1030; at++) {
      String comment = "#" + "x".repeat(at - 1) + "😀\n";

      assertThat(Jobs.resolve(jobs.write("job.yaml", comment + START + "seed: 7")).seed())
          .isEqualTo(7);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "splitters:\t[4, 8]",
        "splitters: \t [4,\t8]\t# two",
        "splitters\t:\t[4, 8]\t\n\t\nseed:\t2",
        "splitters:\t\n  -\t4\n  - 8\t",
        "splitters: [4,\n\t8]",
        "\t# two\nsplitters: [4, 8]"
      })
  void aTabIsASpace(String lines) {
    assertThat(Jobs.resolve(jobs.write("job.yaml", START + lines)).combinations()).hasSize(2);
  }

  @Test
  void aRangeIsAnAxis() {
    assertThat(jobs.grid("destinations=[2..7, 15]", "splitters=0..2").combinations())
        .hasSize(21)
        .extracting(Combination::id)
        .isEqualTo(
            jobs.grid("destinations=[2,3,4,5,6,7,15]", "splitters=[0,1,2]").combinations().stream()
                .map(Combination::id)
                .toList());
  }

  @Test
  void aDecimalCommaStaysTwoValuesWithAWarning() {
    Grid grid = jobs.grid("splitters=[12,5%]");

    assertThat(grid.combinations()).hasSize(2);
    assertThat(grid.warnings()).singleElement().asString().contains("12 and 5%", "write 12.5%");
    assertThat(jobs.grid("splitters=[12, 5%]", "destinations=[3,6]").warnings()).isEmpty();
  }

  @Test
  void anOverrideReplacesTheKeyThatItRivals() {
    assertThat(jobs.grid("splitter_nodes=[1, 2]").combinations())
        .extracting(each -> each.setting().placement())
        .containsExactly("nodes:1|2");
  }

  @Test
  void aPathInAnOverrideMayStartAtTheWorkingDirectory() {
    assertThat(jobs.grid("sessions_file=data/sessions.csv").rowCount()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"500ms,PT0.5S", "60,PT1M", "1.5m,PT1M30S", "2 hours,PT2H", "10 MIN,PT10M"})
  void timeLimitsHaveUnits(String text, Duration limit) {
    assertThat(TimeLimits.parse(text)).isEqualTo(limit);
    assertThat(TimeLimits.parse(TimeLimits.format(limit))).isEqualTo(limit);
  }

  @Test
  void aDamagedJobGivesAGridOrAClearError() throws IOException {
    String whole = Files.readString(jobs.small()) + "time_limit: 5s\nplacement: [random]\n";
    String noise = "[]{}:,-#&*!|>'\"%@?\t\n \\0\u0001é";
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      StringBuilder damaged = new StringBuilder(whole);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(damaged.length());
        damaged.replace(
            at, at + random.nextInt(3), "" + noise.charAt(random.nextInt(noise.length())));
      }
      try {
        assertThat(Jobs.resolve(jobs.write("damaged.yaml", damaged.toString())).rowCount())
            .isPositive();
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(200, 399);
  }
}
