package io.twinlight.kind;

import io.twinlight.contrast.Contrast;
import io.twinlight.report.Quantity;
import io.twinlight.report.ReportPage;
import java.util.List;
import java.util.Map;

/** What a kind of job makes of a folder's rows. */
public interface Conclusions {
  /** The content of each of the kind's summary files, by its name. */
  Map<String, String> summaries();

  /** Each value of each axis against its base, by each of the kind's measures. */
  List<Contrast> contrasts();

  /** What {@code figure} can draw. The first is the one that settings are usually judged by. */
  List<Quantity> quantities();

  /** The summary for a terminal. */
  String text();

  /** A line for the first few rows that show a fault. If there is one, a command fails. */
  List<String> faults();

  /** What all the figures are over, in a sentence or two. */
  String scope();

  boolean isFinished();

  /** What a reader must know before trusting the page. */
  List<String> alerts();

  /** Adds its sections to the page, and writes its tables. */
  void fill(ReportPage page);
}
