package io.twinlight.job;

import static io.twinlight.job.NetworkSetting.PROTECTION;
import static io.twinlight.job.NetworkSetting.SPLITTERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.twinlight.input.BadInputException;
import io.twinlight.job.join.GridConflicts;
import io.twinlight.job.join.GridUnion;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
  private static final String JOB =
      """
      topologies: [usnet]
      splitters: [4, 25%]
      protection: [none, link]
      destinations: [3]
      methods: [dsh, ilp]
      """;

  @TempDir Path folder;

  private Grid grid(String line, String... overrides) {
    return Jobs.resolve(new Jobs(folder).write("job.yaml", JOB + line), overrides);
  }

  private static List<String> bases(Grid grid, Axis<?> axis) {
    return GridPoint.allOf(grid).stream()
        .filter(point -> grid.baseline().isAt(axis, point))
        .map(point -> axis.text(point.labels()))
        .distinct()
        .toList();
  }

  @Test
  void takesValuesAsTheAxesDoAndSurvivesStorage() {
    Grid read = grid("baseline: {protection: Link, splitters: 25%, methods: ilp}");
    Grid grid = GridJson.read(GridJson.write(read));

    assertThat(bases(grid, PROTECTION)).containsExactly("link");
    assertThat(bases(grid, SPLITTERS)).containsExactly("6");
    assertThat(bases(grid, Grid.METHOD)).containsExactly("ilp");
    assertThat(GridConflicts.between(grid(""), grid)).isEmpty();
  }

  @Test
  void anOptionChangesOneBaseAndKeepsTheOthers() {
    Grid grid = grid("baseline: {protection: link, method: ilp}", "baseline.protection=none");

    assertThat(bases(grid, PROTECTION)).containsExactly("none");
    assertThat(bases(grid, Grid.METHOD)).containsExactly("ilp");
  }

  @Test
  void aPartOfAJobMayLackTheBase() {
    Grid part = grid("baseline: {protection: link}", "protection=none");

    assertThat(bases(part, PROTECTION)).isEmpty();
    assertThat(bases(GridUnion.of(part, grid("", "protection=link")), PROTECTION))
        .containsExactly("link");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{protection: node} | 'node' is no value of 'protection' here. Its values are none, link",
        "{splitters: many} | Its values are 4, 6",
        "{protecton: link} | Did you mean 'protection'? The axes are topology, placement,",
        "{destinations: 3} | each value of 'k' has sessions of its own",
        "{topology: usnet} | each value of 'topology' has sessions of its own",
        "{method: ilp, methods: dsh} | 'method' has a base already",
        "{protection: [none, link]} | takes one value",
        "link | needs an axis and its base",
      })
  void namesTheFaultAndItsLine(String baseline, String message) {
    assertThatThrownBy(() -> grid("baseline: " + baseline))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("line 6", message);
  }
}
