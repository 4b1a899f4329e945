package io.twinlight.audit;

import static java.util.stream.Collectors.joining;

import io.twinlight.command.JsonObject;
import io.twinlight.kind.StoredDesign;
import io.twinlight.network.Network;
import io.twinlight.report.ReportTable;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.report.text.TextTable;
import io.twinlight.trial.RowTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The audit of a user's own designs, on all cores of this JVM. */
public final class FileAudit {
  private static final int MOST_RANKED = 5;

  private final AuditTerms terms;
  private final Auditor auditor;
  private final List<Audited> designs;

  private record Audited(StoredDesign design, Findings findings) {}

  public FileAudit(List<StoredDesign> given, Network network, AuditTerms terms) {
    this.terms = terms;
    auditor = new Auditor(network, terms);
    designs =
        given.parallelStream()
            .map(each -> new Audited(each, auditor.audit(each.instance(), each.design())))
            .toList();
  }

  /** A line for each design that is dark with nothing failed. */
  public List<String> faults() {
    return designs.stream()
        .filter(each -> each.findings.darkWhenWhole())
        .map(
            each ->
                each.design.id()
                    + ": the design is dark with nothing failed. twinlight verify says why")
        .toList();
  }

  /** A line for each design. */
  public String json() {
    RowTable<AuditRow> table = AuditRow.table(List.of());
    return designs.stream()
        .map(
            each ->
                JsonObject.of(table, AuditRow.of(each.design, null, each.findings, auditor)) + "\n")
        .collect(joining());
  }

  public String text() {
    AuditTally tally = new AuditTally();
    designs.forEach(each -> tally.add(each.findings));
    List<AuditTally> all = List.of(tally);
    return eachDesign().textUnder("Each design").stripLeading()
        + AuditColumns.add(
                new ReportTable.Builder<>("all", all), all, each -> each, each -> terms.classes())
            .build()
            .textUnder("All designs")
        + terms.classes().stream().map(kind -> ranking(tally, kind)).collect(joining());
  }

  private ReportTable eachDesign() {
    ReportTable.Builder<Audited> table =
        new ReportTable.Builder<>("designs", designs)
            .number("Session", each -> Long.toString(each.design.session()))
            .text("Name", each -> each.design.name().orElse(""))
            .number("Cost", each -> NumberFormats.cost(each.findings.cost()));
    for (FailureClass kind : terms.classes()) {
      table.number(
          kind.label() + "_dark",
          each ->
              Optional.ofNullable(each.findings.darkness().get(kind))
                  .map(FileAudit::count)
                  .orElse(""));
    }
    return table
        .number(
            "Availability",
            each -> each.findings.downtime().map(FileAudit::availability).orElse(""))
        .number(
            "Outage (min/year)",
            each -> each.findings.downtime().map(AuditColumns::minutes).orElse(""))
        .number("Longest km", each -> each.findings.longestKm().map(NumberFormats::cost).orElse(""))
        .text("Note", each -> each.findings.darkWhenWhole() ? "dark with nothing failed" : "")
        .noteIf(
            true,
            "Each count is of the failures of that class after which the design has no lighting. A range holds the true value.")
        .build();
  }

  private static String count(Darkness darkness) {
    return NumberFormats.count(darkness.dark())
        + (darkness.undecided() == 0
            ? ""
            : " to " + NumberFormats.count(darkness.dark() + darkness.undecided()));
  }

  /** With four digits after the nines. */
  private static String availability(Downtime down) {
    int decimals =
        down.most() == 0 ? 0 : Math.min(15, 3 - (int) Math.floor(Math.log10(down.most())));
    return Stream.of(down.leastAvailability(), down.mostAvailability())
        .map(each -> NumberFormats.fixed(each, decimals))
        .distinct()
        .collect(joining(" to "));
  }

  private String ranking(AuditTally tally, FailureClass kind) {
    String worst =
        tally.ranking(kind).stream()
            .limit(MOST_RANKED)
            .map(
                rank ->
                    auditor.name(kind, rank.cause().id())
                        + " ("
                        + NumberFormats.count(rank.designs())
                        + ")")
            .collect(joining(", "));
    return worst.isEmpty()
        ? ""
        : TextTable.wrapped("The " + kind.causes() + " that darken most designs: " + worst + ".");
  }
}
