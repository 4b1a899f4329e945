package io.twinlight.audit.folder;

import com.google.common.collect.Maps;
import io.twinlight.audit.AuditRow;
import io.twinlight.audit.AuditTally;
import io.twinlight.audit.AuditTerms;
import io.twinlight.audit.Auditor;
import io.twinlight.audit.Findings;
import io.twinlight.job.Combination;
import io.twinlight.job.GridTopology;
import io.twinlight.job.Labels;
import io.twinlight.kind.Kind;
import io.twinlight.kind.StoredDesign;
import io.twinlight.output.OutputFolder;
import io.twinlight.output.parquet.ResultFileWriter;
import io.twinlight.output.storage.FolderStorage;
import io.twinlight.output.storage.HadoopSettings;
import io.twinlight.query.RowQuery;
import io.twinlight.trial.RowTable;
import io.twinlight.trial.SweepRow;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;

/**
 * Audits the designs of each share of a folder's rows where that share is, into a staged Parquet
 * file. Only the sums go back to the driver.
 *
 * @param run the URL of the run's folder, which each share opens for its grid and its plans
 * @param out the URL of the audit's folder
 * @param staging a folder inside that, which the driver has made
 * @param terms by network
 */
record AuditQuery<R extends SweepRow>(
    Kind<R> kind,
    String run,
    String out,
    String staging,
    Map<String, AuditTerms> terms,
    Map<String, String> hadoop)
    implements RowQuery<R, AuditQuery.Result> {

  /** What a line of the summary is over. The sessions of a file differ in their labels. */
  record Line(String combinationId, Labels labels, String method) implements Serializable {}

  /** The sums of some shares, and their files. An attempt that failed has no part in it. */
  static final class Result implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Map<Line, AuditTally> tallies = new HashMap<>();
    private final List<String> files = new ArrayList<>();
    private long rowsWithoutDesign;

    Map<Line, AuditTally> tallies() {
      return tallies;
    }

    List<String> files() {
      return files;
    }

    long rowsWithoutDesign() {
      return rowsWithoutDesign;
    }
  }

  @Override
  public RowTable<R> table() {
    return kind.table();
  }

  /** Spreads the work evenly, whatever files the rows are in. */
  @Override
  public Order order() {
    return Order.BY_UNIT;
  }

  @Override
  public Result reduce(Iterator<Found<R>> share) {
    Result result = new Result();
    if (!share.hasNext()) {
      return result;
    }
    Configuration settings = HadoopSettings.from(hadoop);
    FolderStorage storage = FolderStorage.at(out, settings);
    if (!storage.exists(staging)) {
      throw storage.failure(
          "see",
          staging,
          new IOException("--out must be on a file system that all machines share"));
    }
    String name = staging + "/part-" + UUID.randomUUID() + ".parquet";
    try (ResultFileWriter<AuditRow> file =
        new ResultFileWriter<>(storage, name, AuditRow.table(kind.axes()))) {
      audit(share, OutputFolder.open(run, settings), file, result);
      file.finish();
    }
    result.files.add(name);
    return result;
  }

  private void audit(
      Iterator<Found<R>> share,
      OutputFolder folder,
      ResultFileWriter<AuditRow> file,
      Result result) {
    Map<String, Combination> combinations =
        Maps.uniqueIndex(folder.grid().combinations(), Combination::id);
    Map<String, Auditor> auditors = new HashMap<>();
    StoredDesign.Source<R> source = kind.designs().orElseThrow();
    while (share.hasNext()) {
      R row = share.next().row();
      Combination combination = Objects.requireNonNull(combinations.get(row.combinationId()));
      GridTopology topology = combination.topology();
      Auditor auditor =
          auditors.computeIfAbsent(
              topology.name(),
              name -> new Auditor(topology.network(), Objects.requireNonNull(terms.get(name))));
      List<StoredDesign> designs = source.designsOf(row, combination, folder);
      result.rowsWithoutDesign += designs.isEmpty() ? 1 : 0;
      for (StoredDesign design : designs) {
        Findings findings = auditor.audit(design.instance(), design.design());
        file.add(AuditRow.of(design, row, findings, auditor));
        result
            .tallies
            .computeIfAbsent(
                new Line(row.combinationId(), row.labels(), row.method()),
                unused -> new AuditTally())
            .add(findings);
      }
    }
  }

  @Override
  public Result merge(Result one, Result other) {
    other.tallies.forEach((line, tally) -> one.tallies.merge(line, tally, AuditTally::merge));
    one.files.addAll(other.files);
    one.rowsWithoutDesign += other.rowsWithoutDesign;
    return one;
  }
}
