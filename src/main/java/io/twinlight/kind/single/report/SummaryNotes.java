package io.twinlight.kind.single.report;

import static java.util.stream.Collectors.joining;

import io.twinlight.job.Grid;
import io.twinlight.job.HardwareAxes;
import io.twinlight.job.Labels;
import io.twinlight.job.NetworkSetting;
import io.twinlight.kind.single.summary.GapBracket;
import io.twinlight.kind.single.summary.GapReference;
import io.twinlight.kind.single.summary.GridCell;
import io.twinlight.kind.single.summary.MethodTally;
import io.twinlight.kind.single.summary.Summary;
import io.twinlight.kind.single.summary.Summary.Line;
import io.twinlight.method.DesignClass;
import io.twinlight.method.Status;
import io.twinlight.report.ReportTable;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.statistics.Estimate;
import io.twinlight.statistics.Mean;
import io.twinlight.statistics.SamplingError;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a reader must know about a summary's figures, in the same words for the terminal and the
 * report. Each note is present only where the rows make it true.
 */
public final class SummaryNotes {
  private final Summary summary;
  private final Map<String, MethodTally> methods;

  public SummaryNotes(Summary summary) {
    this.summary = summary;
    methods = summary.pooledBy(Line::method);
  }

  /** Why there are no gaps, and what would give some. */
  public Optional<String> whyNoGaps() {
    if (summary.reference().isPresent()) {
      return Optional.empty();
    }
    if (!any(tally -> tally.rows() > 0)) {
      return Optional.of("There are no rows yet, so there are no costs or gaps.");
    }
    if (!any(tally -> tally.rows() > tally.count(Status.INFEASIBLE))) {
      return Optional.of("Every row is infeasible, so there are no costs or gaps.");
    }
    String cause =
        any(tally -> tally.solved().count() > 0)
            ? "No optimum was proved, so there are no exact gaps."
            : "No design was found, so there are no costs or gaps.";
    return Optional.of(cause + wayToProofs());
  }

  private String wayToProofs() {
    List<String> exact = GapReference.exactMethods(summary.grid().bounds());
    if (exact.isEmpty()) {
      return " The method ilp proves optima.";
    }
    String stopped =
        exact.stream().filter(name -> tally(name).cutShort() > 0).collect(joining(" and "));
    return stopped.isEmpty() ? "" : " A longer time_limit may let " + stopped + " finish.";
  }

  /** What the columns of a table with mean costs are over. */
  public Optional<String> pairedMeans() {
    return summary
        .reference()
        .map(
            name ->
                "Mean cost, optimum and gap are over the n sessions that the method solved and "
                    + name
                    + " proved.");
  }

  public Optional<String> unpairedMeans(Stream<MethodTally> shown) {
    return noteIf(
        shown.anyMatch(tally -> !tally.isPaired() && tally.solved().count() > 0),
        "A mean cost without an optimum beside it is over the n sessions that its method solved.");
  }

  public Optional<String> differingSessions() {
    boolean differ =
        Stream.concat(rivals(summary.pooledBy(Line::cell)), rivals(summary.totals()))
            .anyMatch(SummaryNotes::overDifferentSessions);
    return noteIf(
        differ,
        "Methods solved different sessions, so their mean costs can be over different sets."
            + (any(tally -> tally.common().count() > 0)
                ? " In summary.csv, common_mean_cost is over the sessions that all solved."
                : ""));
  }

  /** That means at different limits cannot be compared, if the limits may have cost sessions. */
  public Optional<String> limitedSessions() {
    return noteIf(
        HardwareAxes.ALL.stream().anyMatch(summary.varyingAxes()::contains)
            && any(tally -> tally.solved().count() < tally.rows()),
        "Mean costs at different limits can be over different sessions, as a limit leaves some without a design. So a tighter one may look cheaper. contrasts.csv compares them on the same sessions.");
  }

  /** Whether some of these tallies can be compared by common means alone. */
  boolean needCommonMeans(Map<GridCell, MethodTally> tallies) {
    return rivals(tallies)
        .anyMatch(
            set -> overDifferentSessions(set) && set.stream().noneMatch(MethodTally::isPaired));
  }

  /** How much of the run the gaps leave out. */
  public Optional<String> unproved() {
    return Stream.of(withoutProof(), withoutReference())
        .flatMap(Optional::stream)
        .reduce((one, other) -> one + " " + other);
  }

  private Optional<String> withoutReference() {
    Grid grid = summary.grid();
    String name = summary.reference().orElse(null);
    long skipped =
        name == null
            ? 0
            : grid.combinations().stream().filter(each -> !grid.runs(name, each)).count();
    return noteIf(
        skipped > 0,
        "%s is skipped on %s of %s, which therefore have no gaps."
            .formatted(
                name, skipped, NumberFormats.count(grid.combinations().size(), "combination")));
  }

  private Optional<String> withoutProof() {
    return summary
        .reference()
        .filter(name -> unprovedIn(tally(name)) > 0)
        .map(
            name ->
                String.format(
                    Locale.ROOT,
                    "%s has no proof for %,d of %,d instances. The gaps omit them, and they may be"
                        + " the hardest.",
                    name,
                    unprovedIn(tally(name)),
                    instancesIn(tally(name))));
  }

  /** In a shard, the missing rows are other shards' to prove, and no harder than its own. */
  long unprovedIn(MethodTally tally) {
    return tally.unproved() - (tally.sessions() - instancesIn(tally));
  }

  long instancesIn(MethodTally tally) {
    return summary.grid().shard().isWhole() ? tally.sessions() : tally.rows();
  }

  public static Optional<String> missingIntervals(Stream<Estimate> gaps) {
    return noteIf(
        gaps.anyMatch(Estimate::hasTooFewDiffering),
        "An interval needs %s sessions on which the cost differs from the optimum. Fewer do not show how large such rare differences are, so draw more sessions."
            .formatted(SamplingError.Observations.AMOUNTS.fewestDiffering()));
  }

  public Optional<String> bracket() {
    return summary
        .gapBasis()
        .filter(
            unused ->
                summary.lines().stream().map(Line::tally).anyMatch(SummaryNotes::showsBracket))
        .map(
            basis ->
                "The gap over all solved brackets a method's gap on all that it solved, proved or"
                    + " not, from the best designs and the lower bounds on the optimum of "
                    + basis.method()
                    + ".");
  }

  private static boolean showsBracket(MethodTally tally) {
    return tally.hasUnprovedDesigns() && !GapBracket.of(tally).text().isEmpty();
  }

  public Optional<String> undercuts() {
    return summary
        .gapBasis()
        .filter(unused -> any(tally -> tally.undercuts() > 0))
        .map(
            basis ->
                "Some valid designs cost less than the optimum of %s, %s."
                    .formatted(basis.method(), whyUndercut(basis)));
  }

  public Optional<String> refuted() {
    String counts =
        methods.entrySet().stream()
            .filter(method -> method.getValue().refuted() > 0)
            .map(
                each ->
                    NumberFormats.count(each.getValue().refuted(), "row") + " of " + each.getKey())
            .collect(joining(" and "));
    return noteIf(
        !counts.isEmpty(),
        "Error: proofs disagree. In %s, a cheaper design of the same model refutes the proof or the lower bound. No gap rests on those."
            .formatted(counts));
  }

  /** A user's model is unknown, so its proofs can only be put in doubt. */
  public Optional<String> dearerProofs() {
    String names =
        methods.entrySet().stream()
            .filter(each -> summary.grid().bounds().get(each.getKey()) == DesignClass.OWN)
            .filter(each -> each.getValue().dearerProofs() > 0)
            .map(Map.Entry::getKey)
            .collect(joining(" and "));
    return noteIf(
        !names.isEmpty(),
        "Some designs that %s calls optimal cost more than the optimum of %s, so its model has further constraints or its proofs are wrong."
            .formatted(names, summary.reference().orElse("")));
  }

  public Optional<String> undecided() {
    return noteIf(any(tally -> tally.undecided() > 0), ReportTable.UNDECIDED);
  }

  /** How many destinations each source of risk groups excuses, even if that is none. */
  public Optional<String> excused() {
    String counts =
        GridCell.protections(summary.grid()).stream()
            .filter(each -> each.get(NetworkSetting.PROTECTION).hasRiskGroups())
            .map(this::excused)
            .collect(joining("; "));
    return noteIf(
        !counts.isEmpty(),
        "Excused destinations: "
            + counts
            + ". One counts if any group cuts it off from the source in the network itself, as a disc on its own node does. It goes dark when such a group fails.");
  }

  /** Every method has the same instances, so of each the rows of one method are counted. */
  private String excused(Labels protection) {
    long excused = 0;
    long destinations = 0;
    Mean share = Mean.NONE;
    for (List<Line> rivals : Labels.group(summary.lines(), line -> line.cell().labels())) {
      Line fullest = Collections.max(rivals, Comparator.comparingLong(line -> line.tally().rows()));
      if (fullest.cell().protection().equals(protection)) {
        excused += fullest.tally().excused();
        share = share.plus(fullest.tally().excusedShare());
        destinations += fullest.tally().rows() * fullest.k();
      }
    }
    return "%s of %s under %s%s"
        .formatted(
            NumberFormats.count(excused),
            NumberFormats.count(destinations),
            NetworkSetting.PROTECTION_WITH_GROUPS.text(protection),
            share.sum() > 0 ? ", where " + excusedShare(share.value().orElseThrow()) : "");
  }

  /** The mean over the groups, in the same words for a sweep and for one session. */
  public static String excusedShare(double share) {
    return "the average group excuses %s%% of a session's destinations"
        .formatted(NumberFormats.digits(100 * share, 3));
  }

  private static String whyUndercut(GapReference reference) {
    return switch (reference.bounds()) {
      case PAPER -> "which must also meet the paper's constraint (9)";
      case RESTORABLE -> "which must also be restorable";
      case VALID, OWN -> "so its model has further constraints or its proofs are wrong";
    };
  }

  /** For each group of sessions, the tallies of the methods that have a mean cost there. */
  private Stream<List<MethodTally>> rivals(Map<GridCell, MethodTally> tallies) {
    return Labels.group(tallies.entrySet(), each -> each.getKey().labels()).stream()
        .map(
            set ->
                set.stream()
                    .map(Map.Entry::getValue)
                    .filter(tally -> tally.solved().count() > 0)
                    .toList());
  }

  /**
   * Equal counts alone do not make equal sets. They do if each method solved only what all solved,
   * or each solved all that the reference proved.
   */
  private static boolean overDifferentSessions(List<MethodTally> rivals) {
    boolean allCommon = rivals.stream().allMatch(t -> t.solved().count() == t.common().count());
    boolean allProved =
        rivals.stream()
            .allMatch(t -> t.isPaired() && t.paired().count() == rivals.get(0).paired().count());
    return rivals.size() > 1 && !allCommon && !allProved;
  }

  private MethodTally tally(String method) {
    return Objects.requireNonNull(methods.get(method));
  }

  private boolean any(Predicate<MethodTally> test) {
    return methods.values().stream().anyMatch(test);
  }

  private static Optional<String> noteIf(boolean applies, String note) {
    return applies ? Optional.of(note) : Optional.empty();
  }
}
