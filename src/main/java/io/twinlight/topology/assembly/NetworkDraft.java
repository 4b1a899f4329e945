package io.twinlight.topology.assembly;

import static io.twinlight.input.MessageText.quote;

import io.twinlight.input.BadInputException;
import io.twinlight.input.TextFile;
import io.twinlight.input.workbook.CellNotes;
import io.twinlight.topology.model.FileReading;
import io.twinlight.topology.model.SizeLimit;
import io.twinlight.topology.model.TopologySpec;
import io.twinlight.topology.syntax.DocumentElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a file says, record by record, before costs are chosen and records merged into links. */
public final class NetworkDraft {
  /** Which arcs a link record stands for. */
  public enum Direction {
    ONE_WAY,
    BOTH_WAYS,
    /** Both, unless the opposite direction has a record of its own. */
    UNSTATED
  }

  /** A node: links refer to it by id, and people by its label, which may be empty. */
  public record Node(String id, String label, @Nullable NodePlace place, int line) {}

  /** A link record between two node ids. Its attributes' names are the same in any letter case. */
  public record Link(
      String from, String to, Direction direction, Map<String, String> attributes, int line) {
    public Link {
      Map<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      anyCase.putAll(attributes);
      attributes = anyCase;
    }

    /** An attribute's value, which is empty where the link has none. */
    public String value(String attribute) {
      return attributes.getOrDefault(attribute, "");
    }

    public String describe() {
      return "the link from " + quote(from) + " to " + quote(to);
    }
  }

  /** A unit for a whole file, and what states it. */
  record StatedUnit(LengthUnit unit, String source) {}

  private final TextFile file;
  private final TopologySpec spec;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<String, Map<String, String>> nodeAttributes = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final GroupDraft groups = new GroupDraft();
  private final List<String> warnings = new ArrayList<>();
  private NotationGuess.Origin origin = NotationGuess.Origin.DOCUMENT;
  private @Nullable String unnamedCost;
  private @Nullable StatedUnit statedUnit;
  private String format = "";
  private String sheet = "";
  private @Nullable CellNotes cellNotes;
  private List<String> columns = List.of();
  private final List<String> layout = new ArrayList<>();

  public NetworkDraft(TextFile file, TopologySpec spec) {
    this.file = file;
    this.spec = spec;
  }

  public TextFile file() {
    return file;
  }

  public TopologySpec spec() {
    return spec;
  }

  public List<Node> nodes() {
    return nodes;
  }

  public List<Link> links() {
    return links;
  }

  public GroupDraft groups() {
    return groups;
  }

  public List<String> warnings() {
    return warnings;
  }

  NotationGuess.Origin origin() {
    return origin;
  }

  public void setOrigin(NotationGuess.Origin origin) {
    this.origin = origin;
  }

  /** The made-up name of the attribute that holds costs which the file gives no name. */
  Optional<String> unnamedCost() {
    return Optional.ofNullable(unnamedCost);
  }

  public void setUnnamedCost(String attribute) {
    unnamedCost = attribute;
  }

  Optional<StatedUnit> statedUnit() {
    return Optional.ofNullable(statedUnit);
  }

  /**
   * Gives the unit of all lengths that name none in their cell, link or heading.
   *
   * @param source what states it, to follow the word "from": {@code the title}
   */
  public void stateUnit(LengthUnit unit, String source) {
    statedUnit = new StatedUnit(unit, source);
  }

  /** Records the format as users call it, such as {@code edge list}. */
  public void setFormat(String format) {
    this.format = format;
  }

  public void setSheet(String sheet) {
    this.sheet = sheet;
  }

  public boolean isSheet() {
    return !sheet.isEmpty();
  }

  /** Present if the file is a sheet of a workbook. */
  Optional<CellNotes> cellNotes() {
    return Optional.ofNullable(cellNotes);
  }

  public void setCellNotes(CellNotes cellNotes) {
    this.cellNotes = cellNotes;
  }

  /** Records a decision about a table's layout, and its evidence, to follow the word "as". */
  public void explain(String decision, String evidence) {
    layout.add(decision + ", as " + evidence);
  }

  /** Records what a table's columns were taken for, in their order. */
  public void setColumns(List<String> columns) {
    this.columns = columns;
  }

  public FileReading reading(LinkCosts costs) {
    return new FileReading(format, sheet, columns, costs.unit(), layout);
  }

  public void add(Node node) {
    SizeLimit.NODES.check(nodes.size() + 1L, file, node.line());
    Integer earlier = positions.putIfAbsent(node.id(), nodes.size());
    if (earlier != null) {
      throw file.error(
          node.line(),
          "the node id " + quote(node.id()) + " is taken, on line " + nodes.get(earlier).line());
    }
    nodes.add(node);
  }

  public void add(Link link) {
    SizeLimit.LINK_RECORDS.check(links.size() + 1L, file, link.line());
    links.add(link);
  }

  /** Adds a node whose label and place, if it has them, are among an element's children. */
  public void addNode(String id, DocumentElement attributes) {
    add(
        new Node(
            id,
            attributes.firstText(
                "label", "name", "VertexLabel", "Vertex Label", "vertex_label", "shared_name"),
            NodePlace.among(attributes).orElse(null),
            attributes.line()));
    describeNode(id, attributes);
  }

  /** Keeps what an element's children say about a node, such as its risk groups. */
  public void describeNode(String id, DocumentElement attributes) {
    nodeAttributes
        .computeIfAbsent(id, unused -> new LinkedHashMap<>())
        .putAll(GroupAttribute.valuesOf(attributes));
  }

  /** By the nodes' ids. */
  public Map<String, Map<String, String>> nodeAttributes() {
    return nodeAttributes;
  }

  /** The position among the nodes of one of a link's ends. */
  public int position(String id, Link link) {
    Integer position = positions.get(id);
    if (position == null) {
      throw file.error(
          link.line(),
          link.describe() + " names the unknown node " + quote(id) + ". Add it or correct the id");
    }
    return position;
  }

  /** Tries a reading that nobody asked for: it warns of nothing, and is empty if it fails. */
  <T> Optional<T> tryQuietly(Supplier<T> reading) {
    int earlier = warnings.size();
    try {
      return Optional.of(reading.get());
    } catch (BadInputException e) {
      return Optional.empty();
    } finally {
      warnings.subList(earlier, warnings.size()).clear();
    }
  }

  public void warn(String message) {
    warnings.add(file.location() + ": " + message);
  }

  /** Warns once about all these records, if there are any. */
  void warn(List<Link> records, String message) {
    if (!records.isEmpty()) {
      int first = records.stream().mapToInt(Link::line).min().orElseThrow();
      warn(message + (records.size() == 1 ? " (line " : " (first on line ") + first + ")");
    }
  }
}
