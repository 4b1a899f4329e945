package io.twinlight.kind.single.command;

import io.twinlight.check.DarkDestination;
import io.twinlight.check.Lighting;
import io.twinlight.check.UnmetFailures;
import io.twinlight.check.Verdict;
import io.twinlight.command.JsonObject;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import io.twinlight.problem.LongestRoute;
import io.twinlight.trial.NamedArc;
import io.twinlight.trial.RowTable;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows and verdicts as one JSON object a line. */
public record JsonView(RowTable<ResultRow> table, RequestedCuts cuts, PrintWriter out)
    implements View {

  /** Prints nothing, since each line stands alone. */
  @Override
  public void instance(GridSession session) {}

  @Override
  public void row(Instance instance, ResultRow row) {
    out.println(columns(instance, row));
  }

  @Override
  public void rerun(Instance instance, ResultRow row, RerunAgreement agreement) {
    out.println(columns(instance, row).with("rerun", agreement.label()));
  }

  @Override
  public void verdict(Instance instance, Design design, Verdict verdict) {
    Network network = instance.network();
    UnmetFailures unmet = UnmetFailures.of(instance, design, verdict);
    JsonObject json =
        new JsonObject()
            .with("valid", verdict.valid())
            .with("restorable", verdict.restorable().orElse(null))
            .with("cost", verdict.cost())
            .with("violations", verdict.violations())
            .with("dark_links", verdict.darkLinks().stream().map(network::endNames).toList())
            .with(
                "dark_failures",
                outages(instance, unmet.whole() == Verdict.Whole.DARK, unmet.dark()))
            .with(
                "undecided_failures",
                outages(instance, unmet.whole() == Verdict.Whole.UNDECIDED, unmet.undecided()))
            .with(
                "longest_km",
                verdict.valid() && network.hasKm()
                    ? LongestRoute.within(instance, design::contains).km()
                    : null)
            .with("worst_loss_db", verdict.worstLossDb());
    out.println(withLightings(json, instance, verdict.valid() ? design : null));
  }

  private JsonObject columns(Instance instance, ResultRow row) {
    return withLightings(
        JsonObject.of(table, row),
        instance,
        row.cost() == null ? null : row.design(instance.network()).orElse(null));
  }

  private JsonObject withLightings(JsonObject json, Instance instance, @Nullable Design valid) {
    if (cuts.isEmpty()) {
      return json;
    }
    return json.with(
        "plans",
        valid == null
            ? null
            : cuts.answers(instance, valid).stream()
                .map(each -> lighting(instance, each))
                .toList());
  }

  /** The failures, after an entry for the design with nothing failed if that is one of them. */
  private static List<JsonObject> outages(
      Instance instance, boolean whole, List<Failure> failures) {
    return Stream.concat(
            whole ? Stream.of(new JsonObject().with("kind", "none")) : Stream.empty(),
            failures.stream().map(each -> failure(instance, each)))
        .toList();
  }

  private static JsonObject failure(Instance instance, Failure failure) {
    return new JsonObject()
        .with("kind", failure.kind().label())
        .with("name", instance.failures().name(failure));
  }

  private static JsonObject lighting(Instance instance, RequestedCuts.Answer answer) {
    Network network = instance.network();
    Lighting light = answer.light();
    Optional<Failure> cut = answer.failure().filter(each -> each.kind() == Failure.Kind.LINK);
    return new JsonObject()
        .with("cut", cut.map(link -> network.endNames(link.id())).orElse(null))
        .with("failure", answer.failure().map(each -> failure(instance, each)).orElse(null))
        .with("excused_destinations", answer.excused().stream().map(network::name).toList())
        .with("dark_destinations", light.darkDestinations().stream().map(network::name).toList())
        .with("arcs", light.arcs().stream().map(arc -> NamedArc.of(network, arc)).toList())
        .with("feeds", light.feeds().stream().map(feed -> feed(network, feed)).toList())
        .with("undecided", light.undecided())
        .with("received", light.arrivals().stream().map(each -> received(network, each)).toList())
        .with("dark", light.dark().stream().map(each -> dark(network, each)).toList());
  }

  private static JsonObject received(Network network, Lighting.Arrival arrival) {
    return new JsonObject()
        .with("destination", network.name(arrival.destination()))
        .with("km", arrival.km())
        .with("loss_db", arrival.lossDb());
  }

  private static JsonObject dark(Network network, DarkDestination dark) {
    return new JsonObject()
        .with("destination", network.name(dark.node()))
        .with("cause", dark.cause().label())
        .with("limits", dark.limits().stream().map(Limit::key).toList())
        .with("km", dark.alone().map(alone -> alone.km().orElseThrow()).orElse(null))
        .with("loss_db", dark.alone().map(Lighting.Arrival::lossDb).orElse(null));
  }

  private static JsonObject feed(Network network, Lighting.Feed feed) {
    return new JsonObject()
        .with("node", network.name(feed.node()))
        .with(
            "input", feed.input().isEmpty() ? null : NamedArc.of(network, feed.input().getAsInt()))
        .with("output", NamedArc.of(network, feed.output()));
  }
}
