package io.twinlight.query.settings;

import static io.twinlight.job.NetworkSetting.PLACEMENT;
import static io.twinlight.job.NetworkSetting.RISK_GROUPS;
import static io.twinlight.job.NetworkSetting.SPLITTERS;
import static io.twinlight.job.NetworkSetting.TOPOLOGY;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimap;
import io.twinlight.job.Axis;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.GridPoint;
import io.twinlight.job.Labels;
import io.twinlight.job.join.GridConflicts;
import io.twinlight.job.session.SessionsFile;
import io.twinlight.output.OutputFolder;
import io.twinlight.output.provenance.Revisions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Names the settings in which two jobs of one kind differ, down to the links of a network. */
public final class SettingChanges {
  private final Grid base;
  private final Grid next;
  private final UnitRules<?> rules;

  private SettingChanges(Grid base, Grid next, UnitRules<?> rules) {
    this.base = base;
    this.next = next;
    this.rules = rules;
  }

  /**
   * Those between the jobs of two runs, and then the revisions of the methods that both have run.
   */
  public static List<SettingChange> between(
      OutputFolder base, OutputFolder next, UnitRules<?> rules) {
    return Stream.concat(
            between(base.grid(), next.grid(), rules).stream(),
            inRevisions(base.revisions(), next.revisions()).stream())
        .toList();
  }

  private static Optional<SettingChange> inRevisions(
      Map<String, Revisions> before, Map<String, Revisions> now) {
    return SettingChange.ofItems(
        "method_revisions",
        Maps.transformValues(Maps.filterKeys(before, now::containsKey), Revisions::toString),
        Maps.transformValues(Maps.filterKeys(now, before::containsKey), Revisions::toString),
        name -> name);
  }

  /** The axes come first, then the other keys, and then what lies behind their values. */
  public static List<SettingChange> between(Grid base, Grid next, UnitRules<?> rules) {
    SettingChanges jobs = new SettingChanges(base, next, rules);
    return Stream.of(
            jobs.onAxes(),
            jobs.inJobWideKeys(),
            jobs.inMethodFiles(),
            jobs.inDemands(),
            jobs.inNetworks(),
            jobs.inLengths(),
            jobs.inSplitters(),
            jobs.inRiskGroups())
        .flatMap(List::stream)
        .toList();
  }

  private List<SettingChange> onAxes() {
    List<Labels> before = labelsOf(base);
    List<Labels> now = labelsOf(next);
    List<Axis<?>> axes = base.axesTogetherWith(next);
    List<SettingChange> changes =
        axes.stream()
            .map(
                axis ->
                    SettingChange.ofValues(axis.column(), values(axis, before), values(axis, now)))
            .flatMap(Optional::stream)
            .toList();
    // A merged job need not have every combination of its values.
    return changes.isEmpty()
        ? SettingChange.ofNames("combinations", words(axes, before), words(axes, now)).stream()
            .toList()
        : changes;
  }

  private List<Labels> labelsOf(Grid grid) {
    return PairedSettings.pointsOf(grid, rules).stream().map(GridPoint::labels).toList();
  }

  private static List<String> values(Axis<?> axis, List<Labels> all) {
    return all.stream().map(axis::text).filter(text -> !text.isEmpty()).distinct().toList();
  }

  private static List<String> words(List<Axis<?>> axes, List<Labels> all) {
    return all.stream().map(labels -> labels.words(axes).replace('\u00a0', ' ')).toList();
  }

  private List<SettingChange> inJobWideKeys() {
    List<SettingChange> changes = new ArrayList<>();
    Maps.difference(GridConflicts.jobWideSettings(base), GridConflicts.jobWideSettings(next))
        .entriesDiffering()
        .forEach(
            (key, values) ->
                SettingChange.ofValue(key, values.leftValue(), values.rightValue())
                    .ifPresent(changes::add));
    return changes;
  }

  private List<SettingChange> inMethodFiles() {
    Map<String, String> before = base.external().only(next.methods()).versions();
    Map<String, String> now = next.external().only(base.methods()).versions();
    return SettingChange.ofItems("method_files", before, now, name -> name).stream().toList();
  }

  /** A change that all pairs have is one of the whole job. */
  private List<SettingChange> inDemands() {
    List<Axis<?>> axes = base.axesTogetherWith(next).stream().filter(Axis::shapesDemand).toList();
    List<PointPair> pairs = pairs(axes, each -> true);
    Multimap<SettingChange, PointPair> places = LinkedHashMultimap.create();
    for (PointPair pair : pairs) {
      rules
          .changes(pair.base().combination(), pair.next().combination())
          .forEach(change -> places.put(change, pair));
    }
    List<SettingChange> changes = new ArrayList<>();
    places
        .asMap()
        .forEach(
            (change, where) -> {
              if (where.size() == pairs.size()) {
                changes.add(change);
              } else {
                where.forEach(pair -> changes.add(change.at(pair.words(axes))));
              }
            });
    return changes;
  }

  private List<SettingChange> inNetworks() {
    return along(
        List.of(TOPOLOGY),
        each -> true,
        (before, now) ->
            NetworkChanges.between(before.topology().topology(), now.topology().topology())
                .stream());
  }

  private List<SettingChange> inLengths() {
    return along(
        List.of(TOPOLOGY),
        Combination::dependsOnLengths,
        (before, now) ->
            NetworkChanges.inLengths(before.topology().network(), now.topology().network())
                .stream());
  }

  private List<SettingChange> inSplitters() {
    BiFunction<Combination, Combination, Stream<SettingChange>> changes =
        (before, now) -> NetworkChanges.inSplitters(before.setting(), now.setting()).stream();
    List<SettingChange> byRule =
        along(
            List.of(TOPOLOGY, PLACEMENT, SPLITTERS),
            each ->
                each.searchId().isEmpty()
                    && !each.setting().placement().equals(SessionsFile.PLACEMENT),
            changes);
    List<SettingChange> bySearch =
        along(
            Combination.SEARCH_AXES,
            each -> each.searchId().isPresent() && !each.setting().awaitsSearch(),
            changes);
    return Stream.concat(byRule.stream(), bySearch.stream()).toList();
  }

  private List<SettingChange> inRiskGroups() {
    return along(
        List.of(TOPOLOGY, RISK_GROUPS),
        each -> each.protection().hasRiskGroups(),
        (before, now) -> NetworkChanges.inRiskGroups(before.setting(), now.setting()));
  }

  /** The changes in something that the values on these axes decide. */
  private List<SettingChange> along(
      List<Axis<?>> axes,
      Predicate<Combination> hasIt,
      BiFunction<Combination, Combination, Stream<SettingChange>> changes) {
    return pairs(axes, hasIt).stream()
        .flatMap(
            pair ->
                changes
                    .apply(pair.base().combination(), pair.next().combination())
                    .map(change -> change.at(pair.words(axes))))
        .toList();
  }

  private List<PointPair> pairs(List<Axis<?>> axes, Predicate<Combination> counts) {
    return PointPair.along(axes, points(base, counts), points(next, counts));
  }

  private static List<GridPoint> points(Grid grid, Predicate<Combination> counts) {
    return GridPoint.allOf(grid).stream()
        .filter(point -> counts.test(point.combination()))
        .toList();
  }
}
