package io.twinlight.kind.single.work;

import static io.twinlight.job.NetworkSetting.SPLITTERS;
import static io.twinlight.kind.single.work.SessionDemand.K;

import io.twinlight.job.Combination;
import io.twinlight.job.GridPoint;
import io.twinlight.job.Labels;
import io.twinlight.job.session.ListedSessions;
import io.twinlight.job.session.SessionSeries;
import io.twinlight.network.Network;
import io.twinlight.problem.Session;
import io.twinlight.query.settings.ListChanges;
import io.twinlight.query.settings.NamedSession;
import io.twinlight.query.settings.SettingChange;
import io.twinlight.query.settings.UnitRules;
import io.twinlight.report.text.ShellCommands;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A session is its source and its destinations by name, wherever in a job it stands. */
final class SessionRules implements UnitRules<ResultRow> {
  private static final long serialVersionUID = 1L;

  /** A file's sessions are kept apart by k. The splitters that they bring may be what changed. */
  @Override
  public List<Labels> settingsOf(Combination combination) {
    if (!(sessions(combination) instanceof ListedSessions listed)) {
      return List.of(combination.labels());
    }
    Labels shared =
        combination.labels().without(listed.bringSplitters() ? List.of(SPLITTERS) : List.of());
    return listed.sessions().stream()
        .map(Session::destinationCount)
        .distinct()
        .sorted()
        .map(k -> shared.with(K, k))
        .toList();
  }

  @Override
  public List<SettingChange> changes(Combination base, Combination next) {
    Stream<Optional<SettingChange>> general =
        Stream.of(
            SettingChange.ofValue("demand", base.demand().origin(), next.demand().origin()),
            SettingChange.ofValue("sessions", base.size(), next.size()));
    return Stream.concat(general, inLists(base, next)).flatMap(Optional::stream).toList();
  }

  private static Stream<Optional<SettingChange>> inLists(Combination base, Combination next) {
    boolean areListed =
        Stream.of(base, next).allMatch(each -> sessions(each) instanceof ListedSessions);
    boolean areAlike =
        sessions(base).equals(sessions(next))
            && base.topology().topology().checksum().equals(next.topology().topology().checksum());
    return !areListed || areAlike
        ? Stream.of()
        : ListChanges.between(
            "sessions_file", sessions(base), network(base), sessions(next), network(next));
  }

  @Override
  public List<String> identityColumns() {
    return List.of("source", "destinations");
  }

  @Override
  public Optional<String> whyNoPairs(GridPoint base, GridPoint next) {
    return base.labels().get(K).equals(next.labels().get(K))
        ? Optional.empty()
        : Optional.of("the other run's sessions have another number of destinations");
  }

  @Override
  public Optional<String> whyFewPairs(Combination base, Combination next) {
    boolean areDrawn =
        Stream.of(base, next).allMatch(each -> SessionDemand.of(each).drawn().isPresent());
    return areDrawn && !sessions(base).identity().equals(sessions(next).identity())
        ? Optional.of(
            "The runs drew different sessions, as the draw depends on the seed, the endpoints, the"
                + " nodes in their order and the links. Only those that both drew by chance can"
                + " pair. To pair all, give both jobs one sessions_file.")
        : Optional.empty();
  }

  @Override
  public String describe(ResultRow row) {
    return new NamedSession(row.source(), row.destinations()).toString();
  }

  @Override
  public List<String> namingColumns() {
    return List.of("session_name");
  }

  @Override
  public Optional<String> command(String folder, ResultRow row) {
    return Optional.of(ShellCommands.show(folder, row.instanceId()));
  }

  private static SessionSeries sessions(Combination combination) {
    return SessionDemand.of(combination).sessions();
  }

  private static Network network(Combination combination) {
    return combination.topology().network();
  }
}
