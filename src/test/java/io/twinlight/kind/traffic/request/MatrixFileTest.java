package io.twinlight.kind.traffic.request;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.twinlight.Networks;
import io.twinlight.input.BadInputException;
import io.twinlight.input.UserFiles;
import io.twinlight.input.workbook.Workbooks;
import io.twinlight.job.Jobs;
import io.twinlight.job.session.CountRange;
import io.twinlight.topology.model.Topology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFileTest {
  private static final String WEIGHTS = "0>1 1.5, 0>2 2.0, 1>0 3.0, 2>3 4.0";

  @TempDir Path folder;
  private final Topology topology = Networks.topology(Networks.of("0-1|1-2|2-3"));
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      value = {
        "source,target,weight/0,1,1.5/0,2,2/1,0,3/2,3,4/3,0,0 =",
        "Verkehr 2026//Von;Nach;Erlang/0;1;1,5/0;2;2/1;0;3/2;3;4 =",
        "from to traffic/0 1 1.5/0 2 2/1 0 3/2 3 4 =",
        "0,1,1.5/0,2,2/1,0,3/2,3,4/3,1,NaN = 'NaN' is taken for no traffic",
        "src,dst,mine/0,1,1.5/0,2,2/1,0,3/2,3,4 = 'mine' is taken for the weights",
        "src,dst,weight,class/0,1,1,a/0,1,0.5,b/0,2,2,a/1,0,3,a/2,3,4,a = listed twice are added",
        ",0,1,2,3/0,0,1.5,2,0/1,3,0,0,0/2,0,0,0,4/3,0,0,0,0 =",
        ",0,1,2,3/0,,1.5,2/1,3/2,,,,4 =",
        "Traffic of 2026/src\\dst;3;2;1;0/2;4;-;0;0/0;0;2;1,5;-/1;0;0;-;3 =",
        "source,0,1,2,3,Total/0,9,\"1,5\",2,0,x/1,3,0,0,0,3/2,0,0,0,4,4/Total,3,1,2,4,10 = to itself are left out",
        "\"0\" \"1\" \"2\" \"3\"/\"0\" 0 1.5 2 0/\"1\" 3 0 0 0/\"2\" 0 0 0 4/\"3\" 0 0 0 0 =",
        "0 1.5 2 0/3 0 0 0/0 0 0 4/0 0 0 0 = taken for 0, 1, 2, 3",
        "source;target;weight/0;1;1,500/0;2;2/1;0;3/2;3;4 = '1,500' is read as 1.5",
        "source,target,weight/0,1,1.5%/0,2,2%/1,0,3 %/2,3,4% ="
      })
  void readsListsAndSquaresAsPeopleSaveThem(String text, String warning) {
    assertThat(read(write(text))).isEqualTo(WEIGHTS);
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).anyMatch(each -> each.contains(warning));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void findsItsSheetInAWorkbook(String kind) throws IOException {
    Path book =
        Files.write(
            folder.resolve("study." + kind),
            Workbooks.of(
                kind,
                "Notes:Made in May",
                "Links:source,target,km/0,1,5",
                "Demand:Title/,0,1,2,3/0,,1.5,2/1,3/2,,,,4"));

    assertThat(read(book)).isEqualTo(WEIGHTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '`',
      value = {
        "source,target,weight/0,1,1/0,9,1 = line 3 = '9'",
        ",0,1,7/0,0,1,0/1,1,0,0 = line 2 = '7'",
        "source,target,weight/0,1,-2 = line 2 = '-2' from '0' to '1' is negative",
        ",0,1/0,0,many/1,1,0 = line 2 = not a number",
        ",0,1/0,0,1,5/1,1,0 = line 2 = '5' has no node above",
        "source,target,weight/0,1,1,5 = line 2 = Put a number with a comma in quotes",
        "source,target,weight/0,1,1 Gbps/1,0,5 Mbps = line 3 = differ in their unit",
        "source,target/0,1 = line 1 = needs a column 'weight'",
        "source,target,weight/0,1,0 = matrix.csv = no pair of nodes has a weight above zero",
        "0 1 1 1 1/1 0 1 1 1 = matrix.csv = found no matrix on the 4 nodes"
      })
  void namesTheFaultAndItsPlace(String text, String place, String message) {
    assertThatThrownBy(() -> read(write(text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(place, message);
  }

  /** From 0, the pair {1, 2} has the chance 1/6 × 2/5 + 2/6 × 1/4 = 0.15. */
  @Test
  void drawsSourcesByRowAndDestinationsByWeightWithoutRepeats() {
    TrafficMatrix matrix = matrix(write("0,1,1/0,2,2/0,3,3/3,0,1/3,1,1"));
    UniformRandomProvider random = new SplitMix64(1L);

    Map<String, Long> counts =
        Stream.generate(() -> matrix.draw(CountRange.of(2), random))
            .limit(40_000)
            .collect(
                groupingBy(
                    each ->
                        each.source()
                            + ":"
                            + Arrays.toString(IntStream.of(each.destinations()).sorted().toArray()),
                    counting()));

    assertThat(counts).containsOnlyKeys("0:[1, 2]", "0:[1, 3]", "0:[2, 3]", "3:[0, 1]");
    assertThat(counts.get("3:[0, 1]") / 40_000.0).isCloseTo(0.25, within(0.008));
    assertThat(counts.get("0:[1, 2]") / 40_000.0).isCloseTo(0.75 * 0.15, within(0.006));
    assertThatThrownBy(() -> matrix.requireDestinations(3, topology.network()))
        .hasMessageContaining("the source '3' has weights for 2 destinations");
  }

  private Path write(String text) {
    return new Jobs(folder).write("matrix.csv", text.replace('/', '\n') + "\n");
  }

  private TrafficMatrix matrix(Path file) {
    return new MatrixFile(UserFiles.standard(), file.toString()).on(topology, warnings::add);
  }

  private String read(Path file) {
    return matrix(file).weights().stream()
        .map(each -> each.source() + ">" + each.target() + " " + each.value())
        .collect(joining(", "));
  }
}
