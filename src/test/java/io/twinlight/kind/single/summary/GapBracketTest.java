package io.twinlight.kind.single.summary;

import static io.twinlight.kind.single.summary.SampleRows.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.Jobs;
import io.twinlight.kind.single.summary.Summary.Line;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds brackets around gaps that are known, as the test draws the optima behind the rows. */
class GapBracketTest {
  private static final List<String> METHODS =
      List.of("dsh", "ilp", "ilp-literal", "ilp-restorable");

  private final Random random = new Random(1);
  private final Multiset<String> met = HashMultiset.create();

  /** A made-up row, with an infinite cost if it has no design. */
  private record Result(String words, double cost, double bound) {
    boolean solved() {
      return Double.isFinite(cost);
    }
  }

  private record Solved(double cost, double optimum) {}

  @Test
  void isEmptyWhereTheReferenceIsSkipped(@TempDir Path folder) {
    Grid grid =
        new Jobs(folder)
            .grid(
                "reach=[9000, unlimited]",
                "methods=[dsh-plus, ilp]",
                "unsupported=skip",
                "sessions=1");
    Combination unlimited = grid.combinations().get(1);
    Summary summary =
        new SampleRows()
            .series(grid.combinations().get(0), "dsh-plus", "feasible 17")
            .series(unlimited, "dsh-plus", "feasible 11")
            .series(unlimited, "ilp", "optimal 10")
            .summary(grid, folder);

    assertThat(summary.lines())
        .map(line -> GapBracket.of(line.tally()).min())
        .containsExactly(OptionalDouble.empty(), OptionalDouble.of(10), OptionalDouble.of(0));
    assertThat(summary.lines())
        .allMatch(line -> line.tally().common().count() == 1 && line.tally().missing() == 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ilp", "ilp-restorable"})
  void holdsTheTrueGap(String reference, @TempDir Path folder) {
    String counts = IntStream.rangeClosed(1, 20).boxed().toList().toString();
    Grid grid =
        with(
            new Jobs(folder).grid("splitters=" + counts, "destinations=" + counts, "sessions=2"),
            METHODS.toArray(String[]::new));
    SampleRows rows = new SampleRows();
    Map<String, List<Solved>> truth = new HashMap<>();
    for (Combination combination : grid.combinations()) {
      for (int session = 0; session < 2; session++) {
        addSession(combination, session, reference, rows, truth);
      }
    }
    Summary summary = rows.summary(grid, folder);

    assertThat(summary.reference()).contains(reference);
    for (Line line : summary.lines()) {
      assertHolds(
          line.tally(), truth.getOrDefault(line.combination().id() + line.method(), List.of()));
    }
    assertThat(met.elementSet())
        .contains(
            "all proved",
            "no floor",
            "open bracket",
            "other model's bound too high",
            "design below the optimum")
        .contains("no ceiling");
  }

  private void addSession(
      Combination combination,
      int session,
      String reference,
      SampleRows rows,
      Map<String, List<Solved>> truth) {
    int valid = 10 + random.nextInt(100);
    int paper = valid + Math.max(0, random.nextInt(20) - 10);
    int restorable = valid + Math.max(0, random.nextInt(20) - 10);
    Map<String, Result> results = new HashMap<>();
    for (String method : METHODS) {
      Result result =
          method.equals("dsh")
              ? heuristic(valid, restorable)
              : exact(
                  method.equals("ilp-restorable") ? restorable : paper,
                  restorable,
                  method.equals(reference) ? 0.5 : 0.2);
      results.put(method, result);
      rows.add(combination, session, method, result.words(), 1);
    }
    boolean ofPaper = reference.equals("ilp");
    double optimum = ofPaper ? paper : restorable;
    double cheapest = results.values().stream().mapToDouble(Result::cost).min().orElseThrow();

    if (results.get(reference).bound() < optimum) {
      note(
          "other model's bound too high",
          results.values().stream().anyMatch(r -> r.bound() > optimum));
      note("design below the optimum", cheapest < optimum);
    }
    results.forEach(
        (method, result) -> {
          if (result.solved()) {
            truth
                .computeIfAbsent(combination.id() + method, key -> new ArrayList<>())
                .add(new Solved(result.cost(), optimum));
          }
        });
  }

  private void assertHolds(MethodTally tally, List<Solved> solved) {
    GapBracket bracket = GapBracket.of(tally);
    if (solved.isEmpty()) {
      assertThat(bracket.text()).isEmpty();
      return;
    }
    double cost = solved.stream().mapToDouble(Solved::cost).sum();
    double gap = 100 * (cost / solved.stream().mapToDouble(Solved::optimum).sum() - 1);

    double min = bracket.min().orElse(Double.NEGATIVE_INFINITY);
    double max = bracket.max().orElse(Double.POSITIVE_INFINITY);

    assertThat(gap).isBetween(min - 1e-9, max + 1e-9);

    if (!tally.hasUnprovedDesigns()) {
      assertThat(List.of(bracket.min(), bracket.max())).containsOnly(tally.paired().gapPercent());
    }
    note("all proved", !tally.hasUnprovedDesigns());
    note("no floor", bracket.max().isEmpty());
    note("no ceiling", bracket.min().isEmpty());
    note("open bracket", Double.isFinite(max - min) && min < max);
  }

  private Result heuristic(int valid, int restorable) {
    return random.nextInt(8) == 0
        ? none("not_found", 0)
        : design("feasible", valid + random.nextInt(15), 0, restorable);
  }

  private Result exact(int optimum, int restorable, double chanceOfProof) {
    if (random.nextDouble() < chanceOfProof) {
      return design("optimal", optimum, optimum, restorable);
    }
    int bound = optimum - random.nextInt(8);
    return switch (random.nextInt(4)) {
      case 0 -> none("-", 0);
      case 1 -> none("timeout", 0);
      case 2 -> none("timeout bound " + bound, bound);
      default -> design("feasible", optimum + random.nextInt(15), bound, restorable);
    };
  }

  private static Result none(String words, int bound) {
    return new Result(words, Double.POSITIVE_INFINITY, bound);
  }

  private Result design(String status, int cost, int bound, int cheapestRestorable) {
    String doubt = random.nextInt(4) == 0 ? " undecided" : "";
    boolean restorable = cost >= cheapestRestorable;
    String words =
        status
            + " "
            + cost
            + (bound > 0 ? " bound " + bound : "")
            + (restorable ? "" : " unrestorable")
            + doubt;
    return new Result(words, cost, bound);
  }

  private void note(String rareCase, boolean occurred) {
    met.add(rareCase, occurred ? 1 : 0);
  }

  @Test
  void isRoundedOutwards() {
    OptionalDouble none = OptionalDouble.empty();

    assertThat(new GapBracket(OptionalDouble.of(1.239), OptionalDouble.of(1.241)).text())
        .isEqualTo("1.23 to 1.25");
    assertThat(new GapBracket(OptionalDouble.of(1.1), none).text()).isEqualTo("at least 1.10");
    assertThat(new GapBracket(none, OptionalDouble.of(-0.001)).text()).isEqualTo("at most 0.00");
  }
}
