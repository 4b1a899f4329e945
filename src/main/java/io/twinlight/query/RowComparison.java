package io.twinlight.query;

import com.google.common.collect.Streams;
import io.twinlight.job.Axis;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.output.FolderKind;
import io.twinlight.output.OutputFolder;
import io.twinlight.query.Comparison.Difference;
import io.twinlight.query.Comparison.MethodChanges;
import io.twinlight.query.settings.SettingChanges;
import io.twinlight.statistics.PairedSums;
import io.twinlight.trial.ResultColumn;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SweepRow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs the rows of two runs, and says how each has changed. */
public final class RowComparison<R extends SweepRow>
    implements RowQuery<R, RowComparison.Tallies<R>> {
  private static final long serialVersionUID = 1L;

  private final FolderKind<R> kind;
  private final RowRules<R> rules;

  /** Of the base run's combinations, so that rows are listed in the order of its job. */
  private final Map<String, Integer> positions = new HashMap<>();

  private record Group(RowChange change, String method) implements Serializable {}

  private record Pair<R>(R base, @Nullable R next) implements Serializable {}

  /** The counts and runtimes of some rows, with the first of each group. */
  public static final class Tallies<R> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Map<Group, Long> counts = new HashMap<>();
    private final Map<Group, List<Pair<R>>> listed = new HashMap<>();
    private final Map<String, PairedSums> runtimes = new TreeMap<>();

    private PairedSums runtimesOf(String method) {
      return runtimes.computeIfAbsent(method, unused -> new PairedSums());
    }
  }

  private RowComparison(FolderKind<R> kind, RowRules<R> rules, Grid base) {
    this.kind = kind;
    this.rules = rules;
    base.combinations().forEach(each -> positions.put(each.id(), positions.size()));
  }

  /** Compares the rows of a new run with those of a base run of the same kind. */
  public static <R extends SweepRow> Comparison of(
      RowEngine engine,
      FolderKind<R> kind,
      RowRules<R> rules,
      OutputFolder base,
      OutputFolder next,
      Comparison.Policy policy) {
    RowComparison<R> query = new RowComparison<>(kind, rules, base.grid());
    Tallies<R> tallies =
        engine.run("Compare " + next + " with " + base, List.of(base, next), query);
    return new Comparison(
        policy,
        SettingChanges.between(base, next, rules.units()),
        rules.changes(),
        methods(tallies),
        policy.isOfRuntimesOnly() ? List.of() : query.differences(tallies, base.grid()));
  }

  @Override
  public RowTable<R> table() {
    return kind.table().withoutLists();
  }

  @Override
  public Order order() {
    return Order.BY_KEY;
  }

  @Override
  public Tallies<R> reduce(Iterator<Found<R>> share) {
    Tallies<R> tallies = new Tallies<>();
    for (List<Found<R>> task : RowQuery.byTask(share)) {
      R base = rowOf(0, task);
      R next = rowOf(1, task);
      // Two sessions files may list different sessions at one index.
      boolean isPair = base != null && next != null && base.unitId().equals(next.unitId());
      if (base != null) {
        add(new Pair<>(base, isPair ? next : null), tallies);
      }
      if (next != null && !isPair) {
        count(new Group(RowChange.ADDED, next.method()), tallies);
      }
    }
    return tallies;
  }

  private @Nullable R rowOf(int folder, List<Found<R>> task) {
    return task.stream()
        .filter(each -> each.folder() == folder)
        .map(Found::row)
        .findAny()
        .orElse(null);
  }

  private void add(Pair<R> pair, Tallies<R> tallies) {
    R base = pair.base();
    R next = pair.next();
    Group group =
        new Group(next == null ? RowChange.MISSING : rules.change(base, next), base.method());
    count(group, tallies);
    if (group.change().isListed()) {
      list(group, List.of(pair), tallies);
    }
    // Where the limit ended both runs, the times say nothing about either.
    if (next != null
        && rules.isTimed(base)
        && rules.isTimed(next)
        && !(base.cutShort() && next.cutShort())) {
      tallies.runtimesOf(base.method()).add(next.runtimeMs(), base.runtimeMs());
    }
  }

  private void count(Group group, Tallies<R> tallies) {
    tallies.counts.merge(group, 1L, Long::sum);
  }

  private void list(Group group, List<Pair<R>> pairs, Tallies<R> tallies) {
    List<Pair<R>> kept = tallies.listed.computeIfAbsent(group, unused -> new ArrayList<>());
    kept.addAll(pairs);
    if (kept.size() > 2 * Comparison.MOST_LISTED) {
      tallies.listed.put(group, new ArrayList<>(first(kept)));
    }
  }

  private List<Pair<R>> first(List<Pair<R>> pairs) {
    Comparator<R> order =
        Comparator.comparingInt((R row) -> positions.getOrDefault(row.combinationId(), -1))
            .thenComparingLong(SweepRow::unit);
    return pairs.stream()
        .sorted(Comparator.comparing(Pair::base, order))
        .limit(Comparison.MOST_LISTED)
        .toList();
  }

  @Override
  public Tallies<R> merge(Tallies<R> one, Tallies<R> other) {
    other.counts.forEach((group, count) -> one.counts.merge(group, count, Long::sum));
    other.listed.forEach((group, pairs) -> list(group, pairs, one));
    other.runtimes.forEach((method, sums) -> one.runtimesOf(method).merge(sums));
    return one;
  }

  private static List<MethodChanges> methods(Tallies<?> tallies) {
    Map<String, Map<RowChange, Long>> counts = new TreeMap<>();
    tallies.counts.forEach(
        (group, count) ->
            counts
                .computeIfAbsent(group.method(), unused -> new EnumMap<>(RowChange.class))
                .put(group.change(), count));
    return counts.entrySet().stream()
        .map(
            each ->
                new MethodChanges(
                    each.getKey(), each.getValue(), tallies.runtimesOf(each.getKey()).means()))
        .toList();
  }

  private List<Difference> differences(Tallies<R> tallies, Grid base) {
    RowTable<R> table = table();
    List<ResultColumn> keys =
        Streams.concat(
                Stream.of(kind.unitIdColumn(), "method", kind.unit()),
                base.axes().stream().map(Axis::column),
                rules.units().namingColumns().stream())
            .map(table::column)
            .toList();
    List<ResultColumn> figures = rules.comparedColumns().stream().map(table::column).toList();
    List<Difference> differences = new ArrayList<>();
    tallies.listed.forEach(
        (group, pairs) -> {
          for (Pair<R> pair : first(pairs)) {
            R row = pair.base();
            R next = pair.next();
            Combination combination =
                base.combinations().get(positions.getOrDefault(row.combinationId(), -1));
            differences.add(
                new Difference(
                    group.change(),
                    group.method(),
                    "%s: %s -> %s"
                        .formatted(
                            rules.place(row, combination),
                            row.outcome(),
                            next == null ? "no row" : next.outcome()),
                    RowTable.plainValues(keys, row),
                    RowTable.plainValues(figures, row),
                    next == null ? null : RowTable.plainValues(figures, next)));
          }
        });
    differences.sort(Comparator.comparing(Difference::change).thenComparing(Difference::method));
    return differences;
  }
}
