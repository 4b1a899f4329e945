package io.twinlight.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import io.twinlight.input.TimeLimits;
import io.twinlight.job.Grid;
import io.twinlight.job.GridTopology;
import io.twinlight.output.OutputFolder;
import io.twinlight.output.provenance.BuildVersion;
import io.twinlight.output.provenance.Revisions;
import io.twinlight.report.text.NumberFormats;
import io.twinlight.report.text.ShellCommands;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The section on where the results come from, after {@code run.json}. */
final class ProvenanceSection {
  private static final int MOST_LISTED = 20;
  private static final int HASH_DIGITS = 12;
  private static final double GIBIBYTE = 1 << 30;

  private final Grid grid;
  private final List<JsonNode> runs;
  private final Map<String, Revisions> revisions;

  private ProvenanceSection(OutputFolder folder) {
    grid = folder.grid();
    runs = Streams.stream(folder.runJson().path("runs")).toList();
    revisions = folder.revisions();
  }

  static Section of(OutputFolder folder) {
    ProvenanceSection origins = new ProvenanceSection(folder);
    return Section.ofTables(
        "provenance",
        "Provenance",
        "The file run.json holds all of this in full, with the networks and the resolved job.",
        origins.facts(),
        origins.networks());
  }

  private ReportTable facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Job file", ofRuns(run -> Stream.of(request(run.path("request")))));
    facts.put("Seed", Long.toString(grid.seed()));
    facts.put("Endpoints", grid.endpoints().label());
    String limit = TimeLimits.format(grid.timeLimit());
    facts.put("Time limit", ofRuns(run -> Stream.of(run.path("time_limit").asText(limit))));
    facts.put(
        "Merged from",
        ofRuns(run -> Streams.stream(run.path("merged_from")).map(JsonNode::asText)));
    facts.put("Warnings", listed(grid.warnings().stream()));
    facts.put("Ran", ofRuns(run -> Stream.of(period(run))));
    facts.put("Twinlight", ofRuns(run -> Stream.of(build(run.path("twinlight")))));
    facts.put(
        "Methods' revisions",
        listed(revisions.entrySet().stream().map(each -> each.getKey() + ": " + each.getValue())));
    facts.put("Libraries", ofRuns(run -> Stream.of(pairs(run.path("versions")))));
    facts.put("Jars (SHA-256)", ofRuns(run -> Stream.of(pairs(run.at("/request/jars")))));
    facts.put(
        "Methods' files (SHA-256)",
        listed(
            grid.external().versions().entrySet().stream()
                .map(each -> each.getKey() + ": " + each.getValue())));
    facts.put(
        "Spark master", ofRuns(run -> Stream.of(run.path("spark").path("spark.master").asText())));
    facts.put("Driver", ofRuns(run -> Stream.of(machine(run.path("driver")))));
    facts.put(
        "Executors",
        ofRuns(run -> Streams.stream(run.path("executors")).map(ProvenanceSection::machine)));
    facts.put("Report by", "Twinlight " + BuildVersion.current());
    facts.values().removeIf(String::isEmpty);
    return new ReportTable.Builder<>("facts", new ArrayList<>(facts.entrySet()))
        .savedAs("provenance")
        .text("Item", Map.Entry::getKey)
        .prose("Value", Map.Entry::getValue)
        .build();
  }

  private ReportTable networks() {
    return new ReportTable.Builder<>("networks", grid.topologies())
        .text("Network", GridTopology::name)
        .number("Nodes", each -> NumberFormats.count(each.network().nodeCount()))
        .number("Links", each -> NumberFormats.count(each.network().linkCount()))
        .number("Bridges", each -> NumberFormats.count(each.network().connectivity().bridgeCount()))
        .text("Cost", each -> each.topology().costRule())
        .text("Checksum", each -> StringUtils.left(each.topology().checksum(), HASH_DIGITS))
        .build();
  }

  /** A resumed folder has several runs, which may differ in anything but the job. */
  private String ofRuns(Function<JsonNode, Stream<String>> fact) {
    return listed(runs.stream().flatMap(fact));
  }

  private static String listed(Stream<String> values) {
    List<String> distinct = values.filter(value -> !value.isBlank()).distinct().toList();
    return distinct.stream().limit(MOST_LISTED).collect(joining("\n"))
        + (distinct.size() > MOST_LISTED
            ? "\nand " + (distinct.size() - MOST_LISTED) + " more"
            : "");
  }

  private static String request(JsonNode request) {
    return request.path("job_file").asText()
        + Streams.stream(request.path("set"))
            .map(change -> " --set " + ShellCommands.quote(change.asText()))
            .collect(joining());
  }

  private static String period(JsonNode run) {
    JsonNode end = run.path("ended_at");
    return moment(run.path("started_at"))
        + (end.isTextual() ? " to " + moment(end) : ", not ended");
  }

  private static String moment(JsonNode instant) {
    return instant.asText().replace('T', ' ').replaceFirst("(\\.\\d+)?Z$", " UTC");
  }

  private static String build(JsonNode build) {
    return new BuildVersion(
            build.path("version").asText(),
            build.path("commit").textValue(),
            build.path("modified").asBoolean())
        .toString();
  }

  private static String pairs(JsonNode object) {
    return object.properties().stream()
        .map(pair -> pair.getKey() + " " + pair.getValue().asText())
        .collect(joining(", "));
  }

  private static String machine(JsonNode machine) {
    return "%s, %s, %s GiB, %s"
        .formatted(
            machine.path("cpu").asText(),
            NumberFormats.count(machine.path("cores").asInt(), "core"),
            NumberFormats.digits(machine.path("memory_bytes").asLong() / GIBIBYTE, 3),
            machine.path("os").asText());
  }
}
