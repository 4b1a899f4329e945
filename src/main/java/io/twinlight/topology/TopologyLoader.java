package io.twinlight.topology;

import io.twinlight.input.BadInputException;
import io.twinlight.input.Column;
import io.twinlight.input.Row;
import io.twinlight.input.Table;
import io.twinlight.input.TextFile;
import io.twinlight.input.UserFiles;
import io.twinlight.network.Network;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Loads topologies from specs: the built-in {@code usnet}, a file, or a generator such as {@code
 * gabriel:nodes=200,seed=3}. Whatever is wrong with a spec or a file is a {@link
 * BadInputException}.
 */
public final class TopologyLoader {
  private static final Pattern LONE_OPTION = Pattern.compile("[A-Za-z]+=[^/.]*(\\.\\d+)?");

  private final UserFiles files;

  public TopologyLoader(UserFiles files) {
    this.files = files;
  }

  /** Loads one topology. A relative path starts at the working directory. */
  public Topology load(String spec, CostChoice cost) {
    Spec parsed = Spec.parse(spec);
    return read(isFile(parsed) ? files.read(parsed.base()) : usnet(), cost);
  }

  /**
   * Turns a job's list of topologies into one spec for each network: paths start at the job file,
   * globs give their files in sorted order, and repeats are left out.
   */
  public List<String> expand(List<String> specs, String jobFile) {
    List<String> expanded = new ArrayList<>();
    for (String text : rejoinOptions(specs)) {
      Spec spec = Spec.parse(text);
      if (isFile(spec)) {
        for (String location : files.glob(UserFiles.resolve(jobFile, spec.base()))) {
          expanded.add(spec.at(location).toString());
        }
      } else {
        expanded.add(spec.toString());
      }
    }
    return expanded.stream().distinct().toList();
  }

  /** Loads what {@link #expand} returned, in order and with distinct names. */
  public List<Topology> loadAll(List<String> specs, CostChoice cost) {
    List<Topology> loaded = specs.stream().map(spec -> load(spec, cost)).toList();
    List<String> names =
        TopologyNames.distinct(
            specs.stream().map(Spec::parse).toList(), loaded.stream().map(Topology::name).toList());
    return IntStream.range(0, loaded.size())
        .mapToObj(i -> loaded.get(i).withName(names.get(i)))
        .toList();
  }

  /** YAML cuts {@code [gabriel:nodes=200,seed=3]} in two at the comma. */
  private static List<String> rejoinOptions(List<String> specs) {
    List<String> joined = new ArrayList<>();
    for (String spec : specs) {
      int last = joined.size() - 1;
      if (last >= 0
          && LONE_OPTION.matcher(spec).matches()
          && !Spec.parse(joined.get(last)).options().isEmpty()) {
        joined.set(last, joined.get(last) + "," + spec);
      } else {
        joined.add(spec);
      }
    }
    return joined;
  }

  private static boolean isFile(Spec spec) {
    return !spec.base().equalsIgnoreCase("usnet");
  }

  private static TextFile usnet() {
    try (InputStream in = TopologyLoader.class.getResourceAsStream("usnet.csv")) {
      return TextFile.decode("usnet", Objects.requireNonNull(in).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Topology read(TextFile file, CostChoice cost) {
    List<Row> rows = Table.read(file, Column.SOURCE, Column.TARGET).rows();
    Network.Builder builder = Network.builder();
    rows.stream()
        .flatMap(row -> List.of(row.cell(0), row.cell(1)).stream())
        .distinct()
        .sorted(NaturalOrder.NAMES)
        .forEach(builder::addNode);
    Network nodes = builder.build();
    boolean hops = cost.equals(CostChoice.HOPS);
    for (Row row : rows) {
      try {
        builder.addLink(
            nodes.node(row.cell(0)).orElseThrow(),
            nodes.node(row.cell(1)).orElseThrow(),
            hops ? 1 : Double.parseDouble(row.cell(2)));
      } catch (IllegalArgumentException e) {
        throw file.error(row.line(), String.valueOf(e.getMessage()));
      }
    }
    return new Topology(
        UserFiles.stem(file.location()),
        builder.build(),
        Optional.empty(),
        hops ? "hops" : "length in the file (km)",
        List.of());
  }
}
