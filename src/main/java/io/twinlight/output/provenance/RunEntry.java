package io.twinlight.output.provenance;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import io.twinlight.method.MethodProvider;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The entry of one run in {@code run.json}, with what it says of the revisions of rows. */
public record RunEntry(ObjectNode json) {
  public static final String MERGED_FROM = "merged_from";
  public static final String PART = "part";

  private static final String REVISIONS = "method_revisions";
  private static final String ROW_REVISIONS = "row_revisions";
  private static final String OUTDATED = "outdated_methods";

  /**
   * The revisions that a method's rows may stem from after these runs, of which there is one at
   * least.
   */
  public static Revisions revisionsOfRows(String method, List<RunEntry> runs) {
    Revisions revisions = Revisions.NONE;
    for (RunEntry run : runs) {
      revisions = run.revisionsAfter(method, revisions);
    }
    // Rows that no run accounts for were brought in, and pass for the folder's own.
    return revisions.equals(Revisions.NONE)
        ? Revisions.of(Iterables.getLast(runs).revision(method))
        : revisions;
  }

  /** In a merged folder, the folder that the run wrote to. */
  public Optional<String> part() {
    return Optional.ofNullable(json.path(PART).textValue());
  }

  /** Goes by what a run records at its start, as an entry may be copied before the end. */
  public boolean isSameAs(RunEntry other) {
    return Stream.of("started_at", "spark", "driver")
        .allMatch(key -> json.path(key).equals(other.json.path(key)));
  }

  public boolean mayHaveSolvedRows() {
    return mayHaveWrittenRows() && !json.has(MERGED_FROM);
  }

  /**
   * Earlier releases look for each corrected method in every entry, and go by the outdated ones.
   */
  public void putRevisions(Map<String, Integer> stated, Map<String, Revisions> ofRows) {
    MethodCorrection.appliedTo(stated).forEach(json.putObject(REVISIONS)::put);
    json.putObject(ROW_REVISIONS);
    ofRows.forEach(this::putRowRevisions);
    ArrayNode outdated = json.putArray(OUTDATED);
    MethodCorrection.dueFor(ofRows).forEach(each -> outdated.add(each.method()));
  }

  /** Notes that this run adds rows of the method. */
  public void addRowsOf(String method) {
    putRowRevisions(method, rowRevisions(method).plus(Revisions.of(revision(method))));
  }

  private void putRowRevisions(String method, Revisions revisions) {
    revisions.numbers().forEach(json.withObjectProperty(ROW_REVISIONS).putArray(method)::add);
  }

  /** A run that was killed has left no count. */
  private boolean mayHaveWrittenRows() {
    return json.path("rows_written").asLong(1) != 0;
  }

  private int revision(String method) {
    return json.path(REVISIONS).path(method).asInt(MethodProvider.FIRST_REVISION);
  }

  private Revisions rowRevisions(String method) {
    return new Revisions(
        Streams.stream(json.path(ROW_REVISIONS).path(method)).map(JsonNode::asInt).toList());
  }

  /** The revisions of a method's rows after this run, from those before it. */
  private Revisions revisionsAfter(String method, Revisions before) {
    if (!mayHaveWrittenRows()) {
      return before;
    }
    if (json.has(ROW_REVISIONS)) {
      // The entry of a part knows nothing of the other parts.
      return part().isPresent() ? before.plus(rowRevisions(method)) : rowRevisions(method);
    }
    // An earlier release does not say which methods it ran, so it may have run any.
    Revisions found = part().isPresent() ? before : lessThoseNotFound(method, before);
    return json.has(MERGED_FROM) ? found : found.plus(Revisions.of(revision(method)));
  }

  /** A run that has a method's correction has recorded whether it found rows from before that. */
  private Revisions lessThoseNotFound(String method, Revisions before) {
    return json.path(REVISIONS).has(method)
            && !Iterables.contains(json.path(OUTDATED), TextNode.valueOf(method))
        ? before.from(revision(method))
        : before;
  }
}
