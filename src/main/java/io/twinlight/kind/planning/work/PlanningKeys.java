package io.twinlight.kind.planning.work;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.twinlight.job.Combination;
import io.twinlight.job.Demands;
import io.twinlight.job.GridTopology;
import io.twinlight.job.Job;
import io.twinlight.job.JobValueParser;
import io.twinlight.job.Labels;
import io.twinlight.job.SessionDraws;
import io.twinlight.job.StoredLists;
import io.twinlight.job.session.AmountRange;
import io.twinlight.job.session.CountRange;
import io.twinlight.job.session.ListedSessions;
import io.twinlight.job.session.SessionsFile;
import io.twinlight.topology.model.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a planning job asks for besides its axes, and how {@code run.json} stores that. */
public final class PlanningKeys {
  public static final String SECTION = "planning";

  private static final String SETS = "planning.sets";
  private static final String DEMANDS = "planning.demands";

  public static final List<String> ALL = List.of(SETS, DEMANDS);
  public static final List<List<String>> RIVALS =
      Stream.of("destinations", "endpoints", PlanningAxes.SESSIONS.key().orElseThrow(), SETS)
          .map(key -> List.of(DEMANDS, key))
          .toList();

  private static final long USUAL_SETS = 10;
  private static final long MOST_SETS = 100_000;
  private static final String STORED_RANGE = "destinations";
  private static final String STORED_LIST = "session_list";

  private PlanningKeys() {}

  public static Demands demands(Job job, SessionDraws draws, Consumer<String> warnings) {
    return job.settings()
        .file(DEMANDS, SessionsFile::read)
        .map(file -> listed(file, !job.speaksOfSplitters(), draws.seed(), warnings))
        .orElseGet(() -> drawn(job, draws));
  }

  private static Demands listed(
      SessionsFile file, boolean withSplitters, long seed, Consumer<String> warnings) {
    if (!withSplitters) {
      file.overrideWarning().ifPresent(warnings);
    }
    Function<GridTopology, Demands.OnNetwork> read =
        network -> {
          PlanningDemand demand = ofFile(file, network.topology(), withSplitters, seed, warnings);
          return labels -> demand;
        };
    return new Demands(List.of(new Demands.Choice(DEMANDS, file, read)), file.hasSplitters());
  }

  /** The one set of a demands file. */
  public static PlanningDemand ofFile(
      SessionsFile file,
      Topology topology,
      boolean withSplitters,
      long seed,
      Consumer<String> warnings) {
    ListedSessions sessions =
        file.repeatedOn(topology, withSplitters, PlanningAxes.MOST_SESSIONS, warnings);
    return new PlanningDemand(new SessionSets.ListedSet(sessions), seed, 1);
  }

  private static Demands drawn(Job job, SessionDraws draws) {
    long sets =
        job.settings()
            .single(SETS, text -> JobValueParser.integer(text, 1, MOST_SETS))
            .orElse(USUAL_SETS);
    List<Demands.Choice> choices = new ArrayList<>();
    for (AmountRange range : job.destinationRanges()) {
      choices.add(
          new Demands.Choice(
              "destinations",
              range,
              network -> {
                CountRange counts = draws.destinationCounts(range, network);
                return labels -> drawn(draws, network, counts, labels, sets);
              }));
    }
    return new Demands(choices, /* bringSplitters= */ false);
  }

  private static PlanningDemand drawn(
      SessionDraws draws, GridTopology network, CountRange counts, Labels labels, long sets) {
    return new PlanningDemand(
        new SessionSets.DrawnSets(draws.pool(network), counts, labels.get(PlanningAxes.SESSIONS)),
        draws.seed(),
        sets);
  }

  public static void store(Combination combination, ObjectNode entry, StoredLists lists) {
    ObjectNode section = entry.withObjectProperty(SECTION);
    PlanningDemand.of(combination)
        .listed()
        .ifPresentOrElse(
            set ->
                section.put(
                    STORED_LIST, lists.add(set.sessions(), combination.topology().network())),
            () -> section.put(STORED_RANGE, combination.labels().get(SessionDraws.DESTINATIONS)));
  }

  public static PlanningDemand restore(
      JsonNode entry, GridTopology topology, Labels labels, SessionDraws draws, StoredLists lists) {
    JsonNode section = entry.required(SECTION);
    if (section.has(STORED_LIST)) {
      ListedSessions sessions =
          lists.sessions(section.get(STORED_LIST).asInt(), topology.network());
      return new PlanningDemand(new SessionSets.ListedSet(sessions), draws.seed(), 1);
    }
    return drawn(
        draws,
        topology,
        CountRange.parse(section.required(STORED_RANGE).asText()),
        labels,
        entry.required("sessions").asLong());
  }
}
