package io.twinlight.kind.single.work;

import static java.util.stream.Collectors.groupingBy;

import io.twinlight.input.MessageText;
import io.twinlight.job.Combination;
import io.twinlight.job.Grid;
import io.twinlight.job.Labels;
import io.twinlight.job.NetworkSetting;
import io.twinlight.job.session.SessionSeries;
import io.twinlight.problem.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One session of a combination, by its index. */
public record GridSession(Combination combination, long index) {
  /** The session of a grid that has this instance id. */
  public static Optional<GridSession> withId(String instanceId, Grid grid) {
    String[] parts = instanceId.split("-", -1);
    if (parts.length < 2 || !parts[1].matches("\\d{1,18}")) {
      return Optional.empty();
    }
    return grid.combination(parts[0])
        .map(combination -> new GridSession(combination, Long.parseLong(parts[1])))
        .filter(found -> found.index < found.combination.size() && found.id().equals(instanceId));
  }

  /** The sessions of a grid that have this name: one in each combination, unless it is repeated. */
  public static List<GridSession> named(String name, Grid grid) {
    List<GridSession> found = new ArrayList<>();
    for (Combination combination : grid.combinations()) {
      List<String> names = combination.demand().unitNames();
      IntStream.range(0, names.size())
          .filter(index -> !name.isEmpty() && names.get(index).equals(name))
          .forEach(index -> found.add(new GridSession(combination, index)));
    }
    return found;
  }

  /** How many of a combination's sessions have each set of labels. Only a file gives several. */
  public static Map<Labels, Long> countByLabels(Combination combination) {
    return SessionDemand.of(combination).drawn().isPresent()
        ? Map.of(combination.labels(), combination.size())
        : LongStream.range(0, combination.size())
            .mapToObj(index -> new GridSession(combination, index).labels())
            .collect(groupingBy(labels -> labels, Collectors.counting()));
  }

  /** The value of the {@code instance_id} column. */
  public String id() {
    return combination.unitId(index);
  }

  /** The value of the {@code session_name} column. */
  public Optional<String> name() {
    return combination.unitName(index);
  }

  /** Its index, and its name if it has one, as in {@code 3 'video'}. */
  public String title() {
    return index + name().map(name -> " " + MessageText.quote(name)).orElse("");
  }

  public Instance instance() {
    SessionSeries sessions = SessionDemand.of(combination).sessions();
    return combination.instance(
        sessions.get(index),
        sessions.splitters(index).orElse(combination.setting().splitters()),
        sessions.taken(index));
  }

  /** Its combination's, with the numbers of splitters and destinations that it brings. */
  public Labels labels() {
    if (SessionDemand.of(combination).drawn().isPresent()) {
      return combination.labels();
    }
    Instance instance = instance();
    return labels(
        combination.labels(), instance.splitters().count(), instance.session().destinationCount());
  }

  public static Labels labels(Labels ofCombination, int splitters, int k) {
    return ofCombination.with(NetworkSetting.SPLITTERS, splitters).with(SessionDemand.K, k);
  }
}
