package io.twinlight.topology;

import io.twinlight.input.BadInputException;
import io.twinlight.input.Spelling;
import io.twinlight.input.TextFile;
import io.twinlight.input.UserFiles;
import io.twinlight.input.workbook.Workbook;
import io.twinlight.topology.generator.Generator;
import io.twinlight.topology.model.CostChoice;
import io.twinlight.topology.model.Topology;
import io.twinlight.topology.model.TopologySpec;
import io.twinlight.topology.workbook.WorkbookReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Loads topologies from specs: a built-in network, a file, or a generator such as {@code
 * gabriel:nodes=200,seed=3}. Whatever is wrong with a spec or a file is a {@link
 * BadInputException}.
 */
public final class TopologyLoader {
  private static final Pattern LONE_OPTION = Pattern.compile("[A-Za-z]+=[^/.]*(\\.\\d+)?");

  private final UserFiles files;

  public TopologyLoader(UserFiles files) {
    this.files = files;
  }

  /**
   * Loads one topology. A relative path starts at the working directory, and a {@code cost} option
   * in the spec goes before the cost given here.
   */
  public Topology load(String spec, CostChoice cost) {
    TopologySpec parsed = TopologySpec.parse(spec);
    return load(namesake(parsed, parsed.base()).orElse(parsed), cost);
  }

  private Topology load(TopologySpec parsed, CostChoice cost) {
    CostChoice choice = parsed.option("cost").map(CostChoice::parse).orElse(cost);
    if (isFile(parsed)) {
      return readFile(parsed, choice);
    }
    return Generator.named(parsed.base())
        .map(generator -> generator.generate(parsed, choice))
        .orElseGet(() -> BuiltInNetwork.named(parsed.base()).orElseThrow().load(parsed, choice));
  }

  /**
   * Turns a job's list of topologies into one spec for each network: paths start at the job file,
   * globs give their files in sorted order, and repeats are left out.
   */
  public List<String> expand(List<String> specs, String jobFile) {
    List<String> expanded = new ArrayList<>();
    for (String text : rejoinOptions(specs)) {
      TopologySpec spec = TopologySpec.parse(text);
      if (isFile(spec)) {
        for (String location : files.glob(UserFiles.resolve(jobFile, spec.base()))) {
          expanded.add(spec.at(location).toString());
        }
      } else {
        expanded.add(
            namesake(spec, UserFiles.resolve(jobFile, spec.base())).orElse(spec).toString());
      }
    }
    return expanded.stream().distinct().toList();
  }

  /** The user's file at this location, if it goes before the built-in network of its name. */
  private Optional<TopologySpec> namesake(TopologySpec spec, String location) {
    return BuiltInNetwork.named(spec.base())
        .filter(builtIn -> builtIn.yieldsToFile() && files.exists(location))
        .map(builtIn -> spec.at(location.equals(spec.base()) ? "./" + location : location));
  }

  /** Loads what {@link #expand} returned, in order and with distinct names. */
  public List<Topology> loadAll(List<String> specs, CostChoice cost) {
    List<Topology> loaded =
        specs.stream().map(spec -> load(TopologySpec.parse(spec), cost)).toList();
    List<String> names =
        TopologyNames.distinct(
            specs.stream().map(TopologySpec::parse).toList(),
            loaded.stream().map(Topology::name).toList());
    return IntStream.range(0, loaded.size())
        .mapToObj(i -> loaded.get(i).withName(names.get(i)))
        .toList();
  }

  /** A spec without its options: {@code links.csv} for {@code links.csv:decimal=comma}. */
  public static String withoutOptions(String spec) {
    return TopologySpec.parse(spec).base();
  }

  /** The path in a spec, if it names a local file. */
  public static Optional<Path> localFile(String spec) {
    return Optional.of(TopologySpec.parse(spec))
        .filter(parsed -> isFile(parsed) && !UserFiles.isUri(parsed.base()))
        .map(parsed -> Path.of(parsed.base()))
        .filter(Files::exists);
  }

  /** YAML cuts {@code [gabriel:nodes=200,seed=3]} in two at the comma. */
  private static List<String> rejoinOptions(List<String> specs) {
    List<String> joined = new ArrayList<>();
    for (String spec : specs) {
      int last = joined.size() - 1;
      if (last >= 0
          && LONE_OPTION.matcher(spec).matches()
          && !TopologySpec.parse(joined.get(last)).options().isEmpty()) {
        joined.set(last, joined.get(last) + "," + spec);
      } else {
        joined.add(spec);
      }
    }
    return joined;
  }

  private static boolean isFile(TopologySpec spec) {
    return BuiltInNetwork.named(spec.base()).isEmpty() && Generator.named(spec.base()).isEmpty();
  }

  private Topology readFile(TopologySpec spec, CostChoice cost) {
    String name = spec.base();
    if (!name.contains(".") && !name.contains("/") && !files.exists(name)) {
      List<String> generators = Arrays.stream(Generator.values()).map(Generator::label).toList();
      List<String> networks =
          Arrays.stream(BuiltInNetwork.values()).map(BuiltInNetwork::label).toList();
      List<String> known = Stream.concat(networks.stream(), generators.stream()).toList();
      throw spec.error(
          "no such file, built-in network or generator.%s Built in are %s and the generators %s, as in gabriel:nodes=200,seed=3"
              .formatted(
                  Spelling.hint(name.replaceFirst(":.*", ""), known),
                  String.join(", ", networks),
                  String.join(", ", generators)));
    }
    byte[] bytes = files.readBytes(name);
    if (Workbook.matches(bytes)) {
      return TopologyFileReader.read(WorkbookReader.open(name, bytes), spec, cost);
    }
    TextFile file =
        spec.option("encoding")
            .map(encoding -> TextFile.decode(name, bytes, encoding))
            .orElseGet(() -> TextFile.decode(name, bytes));
    return TopologyFileReader.read(file, spec, cost);
  }
}
