package io.twinlight.kind.planning.work;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import io.twinlight.job.Combination;
import io.twinlight.job.GridPoint;
import io.twinlight.network.Network;
import io.twinlight.query.settings.ListChanges;
import io.twinlight.query.settings.NamedSession;
import io.twinlight.query.settings.SettingChange;
import io.twinlight.query.settings.UnitRules;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Two sets are one unit if they have the same index, and hold the same sessions. */
final class SetRules implements UnitRules<PlanRow> {
  private static final long serialVersionUID = 1L;

  @Override
  public List<SettingChange> changes(Combination base, Combination next) {
    Stream<Optional<SettingChange>> keys =
        Stream.of(
            SettingChange.ofValue("demand", base.demand().origin(), next.demand().origin()),
            SettingChange.ofValue("planning.sets", base.size(), next.size()));
    Stream<Optional<SettingChange>> ofFiles =
        PlanningDemand.of(base).listed().stream()
            .flatMap(
                before ->
                    PlanningDemand.of(next).listed().stream()
                        .flatMap(
                            now ->
                                ListChanges.between(
                                    "planning.demands",
                                    before.sessions(),
                                    base.topology().network(),
                                    now.sessions(),
                                    next.topology().network())));
    return Stream.concat(keys, ofFiles).flatMap(Optional::stream).toList();
  }

  @Override
  public List<String> identityColumns() {
    return List.of("set");
  }

  @Override
  public Optional<String> whyNoPairs(GridPoint base, GridPoint next) {
    PlanningDemand before = PlanningDemand.of(base.combination());
    PlanningDemand now = PlanningDemand.of(next.combination());
    if (!before.origin().equals(now.origin())) {
      return Optional.of("one run drew its sets, and the other had a demands file");
    }
    if (before.listed().isPresent()) {
      return sessions(base.combination()).equals(sessions(next.combination()))
          ? Optional.empty()
          : Optional.of("the demands differ");
    }
    return before.sets().identity().equals(now.sets().identity())
        ? Optional.empty()
        : Optional.of(
            "the runs drew different sets (the draw depends on the seed, the sizes, the endpoints, the nodes in their order and the links; one demands file for both would pair them)");
  }

  private static Multiset<NamedSession> sessions(Combination combination) {
    Network network = combination.topology().network();
    return HashMultiset.create(
        Lists.transform(
            PlanningDemand.of(combination).sets().get(0).sessions(),
            session -> NamedSession.of(session, network)));
  }

  @Override
  public String describe(PlanRow row) {
    return "set " + row.set();
  }
}
