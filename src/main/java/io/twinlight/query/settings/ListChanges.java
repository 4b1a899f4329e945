package io.twinlight.query.settings;

import static java.util.stream.Collectors.joining;

import io.twinlight.input.NaturalOrder;
import io.twinlight.job.session.SessionSeries;
import io.twinlight.network.Network;
import io.twinlight.problem.Splitters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Where two files of sessions differ, each on its own network. */
public final class ListChanges {
  private ListChanges() {}

  /**
   * The changes of the sessions, under the job key that names the file, and that of their order.
   */
  public static Stream<Optional<SettingChange>> between(
      String key,
      SessionSeries base,
      Network baseNetwork,
      SessionSeries next,
      Network nextNetwork) {
    return Stream.of(
        SettingChange.ofRepeatingItems(key, entries(base, baseNetwork), entries(next, nextNetwork)),
        SettingChange.ofOrder(
            "session_order", asListed(base, baseNetwork), asListed(next, nextNetwork)));
  }

  /** Each session, with what else it brings. */
  private static Stream<Map.Entry<NamedSession, String>> entries(
      SessionSeries sessions, Network network) {
    return LongStream.range(0, sessions.size())
        .mapToObj(
            index -> {
              int[] splitters = sessions.splitters(index).map(Splitters::nodes).orElse(new int[0]);
              String brought =
                  named(" splitters ", splitters, network::name)
                      + named(" taken ", sessions.taken(index).arcs(), network::arcName);
              return Map.entry(NamedSession.of(sessions.get(index), network), brought.strip());
            });
  }

  private static String named(String heading, int[] ids, IntFunction<String> name) {
    return ids.length == 0
        ? ""
        : Arrays.stream(ids)
            .mapToObj(name)
            .sorted(NaturalOrder.NAMES)
            .collect(joining("|", heading, ""));
  }

  /** Each session's nodes in their order, which is a part of its id. */
  private static List<List<String>> asListed(SessionSeries sessions, Network network) {
    return LongStream.range(0, sessions.size())
        .mapToObj(sessions::get)
        .map(
            each ->
                IntStream.concat(IntStream.of(each.source()), IntStream.of(each.destinations())))
        .map(nodes -> nodes.mapToObj(network::name).toList())
        .toList();
  }
}
