package io.twinlight.topology;

import com.google.common.base.Splitter;
import io.twinlight.input.TextFile;
import io.twinlight.topology.model.Coordinates;
import io.twinlight.topology.model.CostChoice;
import io.twinlight.topology.model.Point;
import io.twinlight.topology.model.Topology;
import io.twinlight.topology.model.TopologySpec;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** The networks that need no file. Their schematic positions serve drawings, and set no cost. */
enum BuiltInNetwork {
  USNET(
      "6,56 1,45 0,32 10,23 4,12 21,47 21,30 22,9 36,33 38,6 47,51 51,35 53,19 56,2 66,47 68,34"
          + " 69,20 73,5 87,60 86,49 87,39 84,29 85,17 88,6"),
  NSFNET("5,54 0,32 7,12 17,36 30,27 43,2 42,33 54,39 68,34 72,2 62,54 81,50 90,35 82,17"),
  COST239("0,44 10,19 19,38 27,51 33,24 43,14 43,0 57,66 66,47 63,30 78,16");

  private final String positions;

  BuiltInNetwork(String positions) {
    this.positions = positions;
  }

  static Optional<BuiltInNetwork> named(String name) {
    return Arrays.stream(values()).filter(each -> each.label().equalsIgnoreCase(name)).findAny();
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Released versions took every name but {@code usnet} for a file, and jobs may rely on that. */
  boolean yieldsToFile() {
    return this != USNET;
  }

  Topology load(TopologySpec spec, CostChoice cost) {
    spec.allowOnly(List.of("cost"));
    Topology table = TopologyFileReader.read(links(), spec, cost);
    List<Point> layout =
        Splitter.on(' ')
            .splitToStream(positions)
            .map(Splitter.on(',')::splitToList)
            .map(xy -> new Point(Double.parseDouble(xy.get(0)), Double.parseDouble(xy.get(1))))
            .toList();
    return new Topology(
        label(),
        table.network(),
        Optional.of(new Coordinates(layout, false)),
        table.costRule(),
        table.warnings());
  }

  private TextFile links() {
    String file = label() + ".csv";
    try (InputStream in = BuiltInNetwork.class.getResourceAsStream(file)) {
      return TextFile.decode(label(), Objects.requireNonNull(in, file).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
