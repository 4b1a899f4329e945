package io.twinlight.kind.planning.planner;

import io.twinlight.Networks;
import io.twinlight.SharedData;
import io.twinlight.input.UserFiles;
import io.twinlight.job.session.CountRange;
import io.twinlight.job.session.Endpoints;
import io.twinlight.job.session.RandomSessions;
import io.twinlight.job.session.SessionsFile;
import io.twinlight.kind.planning.work.PlanningAxes;
import io.twinlight.kind.planning.work.SessionSets;
import io.twinlight.method.Method;
import io.twinlight.method.heuristic.DshPlus;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Placement;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Splitters;
import io.twinlight.report.Reported;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Plans sets in the test's own thread. */
public final class Plans {
  private Plans() {}

  public static BoundedPlan of(
      List<Instance> sessions, Planner planner, int available, double effort, Method method) {
    return SetPlanning.plan(
        new PlanRequest(sessions, available, planner, effort, 1),
        method,
        Duration.ofHours(1),
        () -> {});
  }

  /** With {@code dsh-plus}, on any number of wavelengths. */
  public static BoundedPlan of(List<Instance> sessions, Planner planner, double effort) {
    return of(sessions, planner, PlanRequest.UNLIMITED, effort, new DshPlus());
  }

  /**
   * A set as a job draws it on USNET, with 4 splitters and 2 to 6 destinations under link
   * protection.
   */
  public static List<Instance> onUsnet(int sessions, long set) {
    Network network = Networks.load("usnet");
    Splitters splitters = Placement.MAX_DEGREE.place(network, 4, 1);
    return new SessionSets.DrawnSets(
            new RandomSessions.Pool(network, Endpoints.ALL, 1), new CountRange(2, 6), sessions)
        .get(set).sessions().stream()
            .map(session -> new Instance(network, splitters, session, Protection.LINK))
            .toList();
  }

  /** A public instance of routing and wavelength assignment, which is third-party data. */
  public static List<Instance> ofRwa(String name) {
    Network network =
        Networks.load(SharedData.path("reference/rwa/" + name + "-links.csv").toString());
    return SessionsFile.read(
            UserFiles.standard(),
            SharedData.path("reference/rwa/" + name + "-demands.csv").toString())
        .repeatedOn(Networks.topology(network), false, PlanningAxes.MOST_SESSIONS, warning -> {})
        .sessions()
        .stream()
        .map(session -> new Instance(network, Splitters.of(), session, Protection.NONE))
        .toList();
  }

  /** The rows of their records, by column. */
  public static List<Map<String, String>> rwaRecords() {
    return Reported.csv(SharedData.path("reference/rwa/records.csv"));
  }
}
