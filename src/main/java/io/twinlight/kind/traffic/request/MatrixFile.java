package io.twinlight.kind.traffic.request;

import com.google.common.collect.Lists;
import io.twinlight.input.BadInputException;
import io.twinlight.input.MessageText;
import io.twinlight.input.TextFile;
import io.twinlight.input.UserFiles;
import io.twinlight.job.session.NodeNames;
import io.twinlight.job.session.TableSheet;
import io.twinlight.kind.traffic.request.MatrixCells.Cell;
import io.twinlight.topology.model.Topology;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A file of weights for ordered pairs of nodes, as a list or a square table. */
public record MatrixFile(UserFiles files, String location) {
  private static final String SHAPES =
      "a list of source, target and weight, or a square table with the nodes above and beside it";

  /** The matrix on a network. */
  public TrafficMatrix on(Topology topology, Consumer<String> warnings) {
    NodeNames names = new NodeNames(topology);
    Function<TextFile, Optional<MatrixCells>> find =
        text -> MatrixCells.find(text, topology.network(), names);
    TextFile file =
        new TableSheet("weights", SHAPES, find::apply, Pattern.compile("(?i)matrix|traffic|demand"))
            .open(files, location);
    MatrixCells table =
        find.apply(file)
            .orElseThrow(
                () ->
                    file.error(
                        "found no matrix on the %s nodes of %s. Give %s"
                            .formatted(topology.network().nodeCount(), topology.name(), SHAPES)));
    Set<String> remarks = new LinkedHashSet<>(table.warnings());
    TrafficMatrix matrix = read(file, table, names, remarks::add);
    remarks.forEach(remark -> warnings.accept(file.location() + ": " + remark));
    return matrix;
  }

  private static TrafficMatrix read(
      TextFile file, MatrixCells table, NodeNames names, Consumer<String> warnings) {
    AmountCells amounts =
        new AmountCells(Lists.transform(table.cells(), Cell::text), table.delimiter());
    amounts.warning().ifPresent(warnings);
    requireOneUnit(file, table.cells(), amounts);
    Map<List<Integer>, Double> weights = new HashMap<>();
    for (Cell cell : table.cells()) {
      List<Integer> pair =
          List.of(node(file, cell, cell.source(), names), node(file, cell, cell.target(), names));
      double weight = weight(file, cell, amounts);
      boolean isDiagonal = pair.get(0).equals(pair.get(1));
      if (weight == 0
          && !isDiagonal
          && MatrixCells.isBlank(cell.text())
          && cell.text().length() > 1) {
        warnings.accept(MessageText.quote(cell.text()) + " is taken for no traffic");
      } else if (weight > 0 && isDiagonal) {
        warnings.accept("the weights from a node to itself are left out");
      } else if (weight > 0) {
        if (weights.containsKey(pair)) {
          warnings.accept("the weights of a pair that is listed twice are added");
        }
        weights.merge(pair, weight, Double::sum);
      }
    }
    if (weights.isEmpty()
        || !Double.isFinite(weights.values().stream().mapToDouble(each -> each).sum())) {
      throw file.error(
          weights.isEmpty()
              ? "no pair of nodes has a weight above zero"
              : "the weights are too large to add up");
    }
    if (weights.size() > 1
        && weights.keySet().stream().noneMatch(pair -> weights.containsKey(Lists.reverse(pair)))) {
      warnings.accept(
          "each pair has a weight in one direction only, and no request goes the other way");
    }
    return new TrafficMatrix(
        weights.entrySet().stream()
            .map(
                each ->
                    new TrafficMatrix.Weight(
                        each.getKey().get(0), each.getKey().get(1), each.getValue())));
  }

  /** Only the ratios of weights count, so a unit that all have needs no meaning. */
  private static void requireOneUnit(TextFile file, List<Cell> cells, AmountCells amounts) {
    List<Cell> filled =
        cells.stream().filter(cell -> amounts.value(cell.text()).orElse(0.0) > 0).toList();
    for (Cell cell : filled) {
      if (!AmountCells.unit(cell.text()).equals(AmountCells.unit(filled.get(0).text()))) {
        throw file.error(
            cell.line(),
            "%s and %s differ in their unit. Give all weights in one"
                .formatted(
                    MessageText.quote(cell.text()), MessageText.quote(filled.get(0).text())));
      }
    }
  }

  private static int node(TextFile file, Cell cell, String name, NodeNames names) {
    if (name.isEmpty()) {
      throw file.error(
          cell.line(),
          "the cell %s has no node above or beside it".formatted(MessageText.quote(cell.text())));
    }
    try {
      return names.node(name);
    } catch (BadInputException unknown) {
      throw file.error(cell.line(), String.valueOf(unknown.getMessage()));
    }
  }

  private static double weight(TextFile file, Cell cell, AmountCells amounts) {
    Optional<Double> weight =
        MatrixCells.isBlank(cell.text()) ? Optional.of(0.0) : amounts.value(cell.text());
    if (weight.isEmpty() || weight.get() < 0) {
      throw file.error(
          cell.line(),
          "the weight %s from %s to %s is %s"
              .formatted(
                  MessageText.quote(cell.text()),
                  MessageText.quote(cell.source()),
                  MessageText.quote(cell.target()),
                  weight.isEmpty() ? "not a number like the others" : "negative"));
    }
    return weight.get();
  }
}
