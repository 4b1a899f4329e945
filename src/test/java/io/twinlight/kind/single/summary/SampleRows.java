package io.twinlight.kind.single.summary;

import com.google.common.collect.Maps;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.method.DesignClass;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.method.Status;
import io.twinlight.output.Folders;
import io.twinlight.output.OutputFolder;
import io.twinlight.problem.Failures;
import io.twinlight.query.DriverRowEngine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Made-up result rows. */
public final class SampleRows {
  private final List<ResultRow> rows = new ArrayList<>();

  /**
   * Adds a result in words, such as {@code feasible 12 bound 9 unrestorable cut-short}, or {@code
   * -}.
   */
  public SampleRows add(
      Combination combination, long session, String method, String result, double ms) {
    List<String> words = List.of(result.split(" +"));
    String status = words.get(0);
    if (status.equals("-")) {
      return this;
    }
    Double cost = status.matches("optimal|feasible") ? Double.valueOf(words.get(1)) : null;
    Double bound =
        words.contains("bound") ? Double.valueOf(words.get(words.indexOf("bound") + 1)) : null;
    GridSession place = new GridSession(combination, session);
    Failures failures = place.instance().failures();
    rows.add(
        new ResultRow(
            place.id(),
            place.labels(),
            method,
            session,
            "0",
            List.of(),
            Status.valueOf(status.toUpperCase(Locale.ROOT)),
            cost,
            status.equals("optimal") ? cost : bound,
            cost == null ? null : List.of(),
            cost == null || words.contains("undecided") ? null : !words.contains("unrestorable"),
            ms,
            result,
            combination.id(),
            words.contains("cut-short") || status.equals("timeout"),
            failures.excusedByGroups(),
            failures.excusedShare(),
            null,
            null,
            null));
    return this;
  }

  /** Adds a method's results for the sessions from 0 on, each with a runtime of 1 ms. */
  public SampleRows series(Combination combination, String method, String... results) {
    for (int session = 0; session < results.length; session++) {
      add(combination, session, method, results[session], 1);
    }
    return this;
  }

  /** A new output folder with these rows, within a folder. */
  public OutputFolder publish(Grid grid, Path parent) {
    return Folders.resume(parent.resolve("out-" + parent.toFile().list().length), grid, rows);
  }

  Summary summary(Grid grid, Path parent) {
    return RowAggregator.aggregate(publish(grid, parent), new DriverRowEngine()).summary(grid);
  }

  /** The grid with methods that need not exist. */
  public static Grid with(Grid grid, String... methods) {
    MethodCatalogue builtIn = MethodCatalogue.withJars(List.of());
    return new Grid(
        grid.kind(),
        grid.name(),
        grid.seed(),
        grid.cost(),
        grid.endpoints(),
        grid.timeLimit(),
        Maps.toMap(
            List.of(methods),
            name ->
                builtIn.names().contains(name)
                    ? builtIn.provider(name).capabilities().bounds()
                    : DesignClass.OWN),
        grid.policies(),
        grid.external(),
        grid.topologies(),
        grid.combinations(),
        grid.unsupported(),
        grid.shard(),
        grid.baseline(),
        grid.skipped(),
        grid.warnings());
  }
}
