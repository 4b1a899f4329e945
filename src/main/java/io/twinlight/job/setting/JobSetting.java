package io.twinlight.job.setting;

import io.twinlight.input.BadInputException;
import io.twinlight.input.Delimiter;
import io.twinlight.input.InputErrorContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * The value of one job key as it was written. Scalars stay text until their key says what they are,
 * so that nodes named {@code 007} or {@code NO} survive.
 *
 * @param file the job file, or the {@code --set} option that gave the value
 */
public record JobSetting(String key, Node value, String file, boolean isOverride) {

  /** Their numbers are large or fractional, so more of them may have been typed with a comma. */
  public static final List<String> MEASURED_KEYS = List.of("reach", "power_budget", "attenuation");

  private static final Pattern MEASURE_WITH_COMMA =
      Pattern.compile("(\\d\\d?,\\d{3}|0,\\d+|\\d+,\\d)[^\\d.]*");
  private static final Pattern NUMBER_WITH_COMMA = Pattern.compile("\\d+,(\\d+%|0\\d\\d)");

  /** One value. A list of one stands for its item. */
  public <T> T single(Function<String, T> parser) {
    List<T> values = list(parser);
    if (values.size() > 1) {
      throw error("this key takes one value, not a list. Run one job for each");
    }
    return values.get(0);
  }

  /** A list of values that hold no commas, so that one betrays missing brackets. */
  public <T> List<T> words(Function<String, T> parser) {
    if (value instanceof ScalarNode scalar && scalar.getValue().contains(",")) {
      throw error(
          "'%s' holds a comma. Put several values in brackets, as in [a, b], and write decimals with a point"
              .formatted(scalar.getValue()));
    }
    return list(parser);
  }

  /** An axis, of at least one value. A single value stands for a list of one. */
  public <T> List<T> list(Function<String, T> parser) {
    List<Node> items = items(value);
    if (items.isEmpty()) {
      throw error("the list is empty. Give a value, or leave the key out");
    }
    refuseSplitNumber(items);
    return items.stream().map(item -> parse(item, parser)).toList();
  }

  /** YAML reads {@code [12,5%, 25%]} as three values. The spacing shows that two may be meant. */
  private void refuseSplitNumber(List<Node> items) {
    List<String> split = splitNumbers(items);
    if (!split.isEmpty() && IntStream.range(1, items.size()).anyMatch(i -> !isAdjacent(items, i))) {
      throw error(
          "'"
              + split.get(0)
              + "' is ambiguous: it may be one value or two. Write one with a decimal point and no thousands mark, or put a space between the two");
    }
  }

  /** In {@code [12,5%]}, no spacing tells whether one value is meant. It stays two. */
  public List<String> splitNumberWarnings() {
    return splitNumbers(items(value)).stream()
        .map(
            split ->
                "%s: '%s' is read as two values, %s. If one is meant, write %s"
                    .formatted(
                        place(value),
                        split,
                        split.replace(",", " and "),
                        split.replace(",", split.matches("[1-9]\\d*,\\d{3}[^\\d%]*") ? "" : ".")))
        .toList();
  }

  private List<String> splitNumbers(List<Node> items) {
    List<String> split = new ArrayList<>();
    for (int i = 1; i < items.size(); i++) {
      if (items.get(i - 1) instanceof ScalarNode left
          && items.get(i) instanceof ScalarNode right
          && isAdjacent(items, i)) {
        split.add(left.getValue() + "," + right.getValue());
      }
    }
    Pattern oneNumber = MEASURED_KEYS.contains(key) ? MEASURE_WITH_COMMA : NUMBER_WITH_COMMA;
    return split.stream().filter(oneNumber.asMatchPredicate()).toList();
  }

  /** Whether only a comma stands between an item and the one before it. */
  private static boolean isAdjacent(List<Node> items, int i) {
    return index(items.get(i).getStartMark()) - index(items.get(i - 1).getEndMark()) == 1;
  }

  private static int index(Optional<Mark> mark) {
    return mark.map(Mark::getIndex).orElse(0);
  }

  /** An axis whose values are lists, which may be empty. A flat list is one value. */
  public List<List<String>> lists() {
    boolean nested = items(value).stream().anyMatch(SequenceNode.class::isInstance);
    return (nested ? items(value) : List.of(value))
        .stream()
            .map(list -> items(list).stream().map(item -> parse(item, text -> text)).toList())
            .toList();
  }

  /** Lists of arguments by name, each argument exactly as it was written. */
  public Map<String, List<String>> commands() {
    String form = "write a name and a list of arguments, as in {mine: [./mine, --fast]}";
    if (!(value instanceof MappingNode mapping)) {
      throw error(form);
    }
    Map<String, List<String>> commands = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      String name = parse(entry.getKeyNode(), text -> text);
      List<Node> items = items(entry.getValueNode());
      if (items.isEmpty() || !items.stream().allMatch(ScalarNode.class::isInstance)) {
        throw error(form);
      }
      List<String> command = items.stream().map(item -> ((ScalarNode) item).getValue()).toList();
      if (command.get(0).isBlank()
          || (entry.getValueNode() instanceof ScalarNode && command.get(0).contains(" "))) {
        throw error("no shell reads the command of '" + name + "', so " + form);
      }
      if (commands.put(name, command) != null) {
        throw error("'" + name + "' is given twice. Keep one");
      }
    }
    return commands;
  }

  /** Named entries with fields, each in its order, such as this example. */
  Map<String, Map<String, String>> entries(String example) {
    return fields(
        value, example, entry -> fields(entry, example, field -> parse(field, text -> text)));
  }

  private <T> Map<String, T> fields(Node node, String example, Function<Node, T> read) {
    if (!(node instanceof MappingNode mapping) || mapping.getValue().isEmpty()) {
      throw error("write each name with its fields, as in " + example);
    }
    Map<String, T> fields = new LinkedHashMap<>();
    for (NodeTuple field : mapping.getValue()) {
      String name = parse(field.getKeyNode(), text -> text);
      if (field.getValueNode() instanceof ScalarNode scalar && scalar.getValue().isEmpty()) {
        throw error(
            "'%s' has no value. Write numbers without commas, and a space after each colon, as in %s"
                .formatted(name, example));
      }
      if (fields.put(name, read.apply(field.getValueNode())) != null) {
        throw error("'" + name + "' is given twice. Keep one");
      }
    }
    return fields;
  }

  /** Runs a step that uses the value, and puts the value's place before any complaint. */
  public <T> T explain(Supplier<T> step) {
    return InputErrorContext.on(place(value), step);
  }

  public BadInputException error(String message) {
    return new BadInputException(place(value) + ": " + message);
  }

  private <T> T parse(Node item, Function<String, T> parser) {
    return InputErrorContext.on(place(item), () -> parser.apply(text(item)));
  }

  private static String text(Node item) {
    if (!(item instanceof ScalarNode scalar)) {
      throw new BadInputException(
          item instanceof MappingNode
              ? "expected a value, but found 'key: value'. Take out the space after the colon, or"
                  + " put the value in quotes"
              : "expected a value, but found a list inside the list");
    }
    String text = Delimiter.tidy(scalar.getValue());
    if (text.isEmpty()) {
      throw new BadInputException("the value is empty. Give one, or leave the key out");
    }
    return text;
  }

  private static List<Node> items(Node node) {
    return node instanceof SequenceNode sequence ? sequence.getValue() : List.of(node);
  }

  private String place(Node node) {
    return isOverride ? file : file + ", line " + line(node) + ": " + key;
  }

  public static int line(Node node) {
    return node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
  }
}
