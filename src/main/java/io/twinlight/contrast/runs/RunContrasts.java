package io.twinlight.contrast.runs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import io.twinlight.contrast.Measure;
import io.twinlight.contrast.PairedDifference;
import io.twinlight.contrast.runs.RunContrast.Line;
import io.twinlight.input.MessageText;
import io.twinlight.job.Axis;
import io.twinlight.job.GridPoint;
import io.twinlight.job.Labels;
import io.twinlight.output.FolderKind;
import io.twinlight.output.OutputFolder;
import io.twinlight.query.RowEngine;
import io.twinlight.query.settings.PairedSettings;
import io.twinlight.query.settings.PointPair;
import io.twinlight.query.settings.SettingChanges;
import io.twinlight.query.settings.UnitRules;
import io.twinlight.trial.ResultColumn;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SweepRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;

/** Works out the contrast of two runs of one kind. */
public final class RunContrasts<R extends SweepRow> {
  private final FolderKind<R> kind;
  private final UnitRules<R> rules;
  private final OutputFolder base;
  private final OutputFolder next;
  private final PairedSettings settings;

  public RunContrasts(
      FolderKind<R> kind, UnitRules<R> rules, OutputFolder base, OutputFolder next) {
    this.kind = kind;
    this.rules = rules;
    this.base = base;
    this.next = next;
    settings = PairedSettings.of(base.grid(), next.grid(), rules);
  }

  /** Takes one pass over the rows, or none if no settings pair up. */
  public RunContrast by(List<Measure<R>> measures, RowEngine engine) {
    RowMatching<R> query =
        new RowMatching<>(kind, rules.identityColumns(), measures, settings.pairs());
    RowMatching.Matches<R> matches =
        settings.pairs().isEmpty()
            ? query.reduce(Collections.emptyIterator())
            : engine.run("Contrast " + next + " with " + base, List.of(base, next), query);
    return new RunContrast(
        kind,
        base.grid().axesTogetherWith(next.grid()),
        SettingChanges.between(base, next, rules),
        settings,
        matches.byMeasure.stream().map(sums -> ofMeasure(sums, matches.inBoth)).toList(),
        notes(matches));
  }

  private RunContrast.OfMeasure ofMeasure(MeasureSums<R> sums, long[] inBoth) {
    List<Line> lines = new ArrayList<>();
    for (PointPair pair : settings.pairs()) {
      int at = lines.size();
      lines.add(new Line(pair, List.of(), inBoth[at], sums.figures(at, pair.next().combination())));
    }
    Measure<R> measure = sums.measure();
    return new RunContrast.OfMeasure(
        measure.name(),
        lines,
        totals(lines),
        sums.changedMost().stream().map(rows -> change(rows, measure)).toList(),
        sums.oneSided().stream().map(rows -> change(rows, measure)).toList());
  }

  /** The lines of one pair of combinations are of different units, so they add up. */
  private List<Line> totals(List<Line> lines) {
    return lines.stream()
        .collect(
            groupingBy(
                line -> List.of(seriesOf(line.pair().base()), seriesOf(line.pair().next())),
                LinkedHashMap::new,
                toList()))
        .values()
        .stream()
        .filter(parts -> parts.size() > 1)
        .map(this::total)
        .toList();
  }

  private static List<String> seriesOf(GridPoint point) {
    return List.of(point.combination().id(), point.method());
  }

  private Line total(List<Line> parts) {
    List<Labels> labels = parts.stream().map(part -> part.pair().base().labels()).toList();
    List<Axis<?>> pooled = kind.axes().stream().filter(axis -> axis.variesIn(labels)).toList();
    PointPair any = parts.get(0).pair();
    return new Line(
        new PointPair(any.base().without(pooled), any.next().without(pooled)),
        pooled,
        parts.stream().mapToLong(Line::inBoth).sum(),
        parts.stream().map(Line::figures).reduce(PairedDifference::plus).orElseThrow());
  }

  private UnitChange change(MatchedRows<R> rows, Measure<R> measure) {
    PointPair pair = settings.pairs().get(rows.pair());
    String name =
        pair.next()
            .combination()
            .unitName(rows.next().unit())
            .or(() -> pair.base().combination().unitName(rows.base().unit()))
            .map(text -> MessageText.quote(text) + ", ")
            .orElse("");
    return new UnitChange(
        pair,
        name + rules.describe(rows.next()),
        inRun(base, pair.base(), rows.base(), measure),
        inRun(next, pair.next(), rows.next(), measure));
  }

  private UnitChange.InRun inRun(OutputFolder folder, GridPoint point, R row, Measure<R> measure) {
    List<ResultColumn> columns =
        Stream.of(
                List.of(kind.unitIdColumn(), kind.unit()),
                rules.namingColumns(),
                rules.identityColumns(),
                List.of("status"))
            .flatMap(List::stream)
            .map(kind.table()::column)
            .toList();
    double whole = measure.whole(point.combination()).orElse(1);
    return new UnitChange.InRun(
        RowTable.plainValues(columns, row),
        measure.of(row).stream().mapToObj(figure -> figure / whole).findFirst(),
        row.outcome(),
        rules.command(folder.toString(), row));
  }

  private List<String> notes(RowMatching.Matches<R> matches) {
    List<String> notes = new ArrayList<>();
    settings.pairs().stream()
        .flatMap(
            pair ->
                rules.whyFewPairs(pair.base().combination(), pair.next().combination()).stream())
        .distinct()
        .forEach(notes::add);
    matches.byMeasure.stream()
        .flatMap(sums -> sums.whyApart().stream())
        .distinct()
        .forEach(notes::add);
    if (matches.cutShort > 0) {
      notes.add(
          "The time limit ended a row in %s, so another run might give other figures."
              .formatted(MessageText.count(matches.cutShort, "pair")));
    }
    return notes;
  }
}
