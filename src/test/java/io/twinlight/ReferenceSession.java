package io.twinlight;

import io.twinlight.network.Network;
import io.twinlight.network.RiskGroup;
import io.twinlight.problem.Design;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.HardwareParser;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Placement;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Splitters;
import io.twinlight.problem.TakenArcs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A session whose optimum was proved by other software. Those on USNET are test resources. */
public record ReferenceSession(Instance instance, CSVRecord row) {
  private static final Path OWN = Path.of("src/test/resources/io/twinlight/reference");

  /** The sessions of a file such as {@code usnet-nine}. */
  public static List<ReferenceSession> of(String name) {
    String topology = name.replaceFirst("-(nine|unrestorable|node|srlg|taken)$", "");
    Network network = network(topology);
    Path folder = topology.equals("usnet") ? OWN : SharedData.path("reference");
    List<ReferenceSession> sessions = read(folder.resolve(name + ".csv"), row -> network);
    if (name.endsWith("-node")) {
      return under(Protection.NODE, List.of(), sessions);
    }
    return name.endsWith("-srlg")
        ? under(
            Protection.SRLG, groups(folder.resolve(topology + "-groups.csv"), network), sessions)
        : sessions;
  }

  private static List<ReferenceSession> under(
      Protection protection, List<RiskGroup> groups, List<ReferenceSession> sessions) {
    return sessions.stream()
        .map(
            each ->
                new ReferenceSession(each.instance.withProtection(protection, groups), each.row))
        .toList();
  }

  private static List<RiskGroup> groups(Path file, Network network) {
    Map<String, IntStream.Builder> links = new LinkedHashMap<>();
    for (CSVRecord row : rows(file)) {
      int arc = Networks.arc(network, row.get("source") + ">" + row.get("target"));
      links
          .computeIfAbsent(row.get("group"), unused -> IntStream.builder())
          .add(Network.linkOf(arc));
    }
    return links.entrySet().stream()
        .map(each -> new RiskGroup(each.getKey(), network, each.getValue().build().toArray()))
        .toList();
  }

  /** Sessions, on several networks, whose cheapest valid design breaks constraint (9). */
  public static List<ReferenceSession> whereConstraintNineBinds() {
    Path folder = OWN.resolve("nine");
    return read(
        folder.resolve("cases.csv"),
        row -> {
          String name = row.get("network");
          return Networks.load(
              name.equals("usnet") ? name : folder.resolve(name + ".csv").toString());
        });
  }

  /** The sessions under hardware limits on one network. Only USNET's needs no third-party data. */
  public static List<ReferenceSession> underLimits(String topology) {
    Network network = network(topology);
    return rows(OWN.resolve("limits.csv")).stream()
        .filter(row -> row.get("network").equals(topology))
        .map(
            row ->
                new ReferenceSession(
                    instance(network, row)
                        .withProtection(
                            Protection.valueOf(row.get("protection").toUpperCase(Locale.ROOT)),
                            List.of())
                        .withHardware(hardware(row::get)),
                    row))
        .toList();
  }

  /** That of a value for each key, which is empty where it is not set. */
  public static Hardware hardware(UnaryOperator<String> values) {
    UnaryOperator<String> cell =
        values.andThen(text -> text.isEmpty() ? HardwareParser.UNLIMITED : text)::apply;
    return new Hardware(
        HardwareParser.nonSplitters(cell.apply("non_splitters")),
        HardwareParser.fanOut(cell.apply("fan_out")),
        HardwareParser.reach(cell.apply("reach")),
        HardwareParser.powerBudget(cell.apply("power_budget")),
        HardwareParser.attenuation(cell.apply("attenuation")));
  }

  public static Network network(String topology) {
    return Networks.load(
        topology.equals("usnet")
            ? topology
            : SharedData.path("networks/" + topology + ".csv").toString());
  }

  /** Steiner tree instances of PACE 2018. Each one's first terminal is its source. */
  public static List<ReferenceSession> ofPace() {
    Path folder = SharedData.path("reference/pace");
    return rows(folder.resolve("optima.csv")).stream()
        .map(row -> new ReferenceSession(steinerTree(folder.resolve(row.get("file"))), row))
        .toList();
  }

  private static Instance steinerTree(Path file) {
    Network network = Networks.load(file.toString());
    try (Stream<String> lines = Files.lines(file)) {
      return SteinerFamily.withEverySplitter(
          network,
          lines
              .filter(line -> line.startsWith("T "))
              .mapToInt(line -> Networks.node(network, line.substring(2).strip()))
              .toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sessions with 50 destinations on a dense network. Their optima are not known. */
  public static List<Instance> hardForRestorability() {
    Network network = Networks.load("waxman:nodes=200,degree=10");
    Splitters splitters = Placement.MAX_DEGREE.place(network, 24, 0);
    return rows(OWN.resolve("waxman200-hard.csv")).stream()
        .map(row -> Networks.instance(network, row.get("source"), row.get("destinations"), ""))
        .map(each -> new Instance(network, splitters, each.session(), Protection.LINK))
        .toList();
  }

  private static List<ReferenceSession> read(Path file, Function<CSVRecord, Network> networks) {
    return rows(file).stream()
        .map(row -> new ReferenceSession(instance(networks.apply(row), row), row))
        .toList();
  }

  private static List<CSVRecord> rows(Path file) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows = CSVParser.parse(file, StandardCharsets.UTF_8, format)) {
      return rows.getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Instance instance(Network network, CSVRecord row) {
    Design taken = Networks.design(network, row.isMapped("taken") ? row.get("taken") : "");
    return Networks.instance(
            network, row.get("source"), row.get("destinations"), row.get("splitters"))
        .withTaken(TakenArcs.of(taken.arcs()));
  }

  public double optimum() {
    return number("optimum");
  }

  /** A figure of the row. Where no design exists, it is infinite. */
  public double number(String column) {
    return row.get(column).equals("infeasible")
        ? Double.POSITIVE_INFINITY
        : Double.parseDouble(row.get(column));
  }

  @Override
  public String toString() {
    return "row " + row.getRecordNumber();
  }
}
