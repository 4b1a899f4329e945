package io.twinlight.audit;

import static io.twinlight.audit.FailureClass.LINK;
import static io.twinlight.audit.FailureClass.NODE;
import static io.twinlight.audit.FailureClass.PAIRS;
import static io.twinlight.audit.FailureClass.SRLG;

import io.twinlight.job.Axis;
import io.twinlight.job.Labels;
import io.twinlight.job.SessionDraws;
import io.twinlight.job.session.NodeNames;
import io.twinlight.kind.StoredDesign;
import io.twinlight.network.Network;
import io.twinlight.problem.Session;
import io.twinlight.trial.Labelled;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SweepRow;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The audit of one design. The components are the Parquet columns and the JSON fields. A figure is
 * null if it was not asked for, and a class's are also null for a design that is dark while whole.
 *
 * @param instanceId null for a design from a file, as are the next three
 * @param set null unless the design is part of a plan
 */
public record AuditRow(
    @Nullable String instanceId,
    @Nullable String combinationId,
    Labels labels,
    @Nullable String method,
    @Nullable Long set,
    long session,
    @Nullable String sessionName,
    String source,
    List<String> destinations,
    double cost,
    boolean darkWhenWhole,
    @Nullable Long linkDark,
    @Nullable Long nodeDark,
    @Nullable Long srlgDark,
    @Nullable Long pairsDark,
    @Nullable Long linkUndecided,
    @Nullable Long nodeUndecided,
    @Nullable Long srlgUndecided,
    @Nullable Long pairsUndecided,
    @Nullable Double availabilityMin,
    @Nullable Double availabilityMax,
    @Nullable Double outageMinutesMin,
    @Nullable Double outageMinutesMax,
    @Nullable Double longestKm,
    @Nullable List<String> darkLinks,
    @Nullable List<String> darkNodes,
    @Nullable List<String> darkGroups)
    implements Labelled {

  /** A design's own destinations take the column of the range that they were drawn from. */
  public static RowTable<AuditRow> table(List<Axis<?>> axes) {
    return RowTable.of(AuditRow.class, Axis.others(axes, List.of(SessionDraws.DESTINATIONS)), "");
  }

  /** Takes the row of the run that has the design, if it is from a run. */
  public static AuditRow of(
      StoredDesign design, @Nullable SweepRow origin, Findings findings, Auditor auditor) {
    Network network = design.instance().network();
    Session session = design.instance().session();
    Function<FailureClass, Optional<Darkness>> darkness =
        kind -> Optional.ofNullable(findings.darkness().get(kind));
    Function<FailureClass, @Nullable Long> dark =
        kind -> darkness.apply(kind).map(Darkness::dark).orElse(null);
    Function<FailureClass, @Nullable Long> undecided =
        kind -> darkness.apply(kind).map(Darkness::undecided).orElse(null);
    Function<FailureClass, @Nullable List<String>> names =
        kind ->
            darkness
                .apply(kind)
                .map(found -> found.causes().stream().map(id -> auditor.name(kind, id)).toList())
                .orElse(null);
    Optional<Downtime> down = findings.downtime();
    return new AuditRow(
        origin == null ? null : design.id(),
        origin == null ? null : origin.combinationId(),
        origin == null ? Labels.NONE : origin.labels(),
        origin == null ? null : origin.method(),
        design.set().isPresent() ? design.set().getAsLong() : null,
        design.session(),
        design.name().orElse(null),
        network.name(session.source()),
        NodeNames.of(session.destinations(), network),
        findings.cost(),
        findings.darkWhenWhole(),
        dark.apply(LINK),
        dark.apply(NODE),
        dark.apply(SRLG),
        dark.apply(PAIRS),
        undecided.apply(LINK),
        undecided.apply(NODE),
        undecided.apply(SRLG),
        undecided.apply(PAIRS),
        down.map(Downtime::leastAvailability).orElse(null),
        down.map(Downtime::mostAvailability).orElse(null),
        down.map(Downtime::leastMinutes).orElse(null),
        down.map(Downtime::mostMinutes).orElse(null),
        findings.longestKm().orElse(null),
        names.apply(LINK),
        names.apply(NODE),
        names.apply(SRLG));
  }
}
