package io.twinlight.job;

import static java.util.function.Predicate.not;

import io.twinlight.input.BadInputException;
import io.twinlight.input.TimeLimits;
import io.twinlight.input.UserFiles;
import io.twinlight.job.session.AmountRange;
import io.twinlight.job.session.Endpoints;
import io.twinlight.job.session.NodeAmount;
import io.twinlight.job.setting.JobSetting;
import io.twinlight.job.setting.JobSettings;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.method.external.MethodChoice;
import io.twinlight.method.external.MethodFiles;
import io.twinlight.problem.Placement;
import io.twinlight.problem.Protection;
import io.twinlight.topology.TopologyLoader;
import io.twinlight.topology.model.CostChoice;
import io.twinlight.topology.risk.RiskGroupLoader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a job file asks for, key by key, with the defaults of the keys that it leaves out. */
public final class Job {
  static final long DEFAULT_SEED = 1;

  private final JobKind kind;
  private final JobSettings settings;

  Job(JobKind kind, JobSettings settings) {
    this.kind = kind;
    this.settings = settings;
  }

  /** For the keys that only a kind knows, and for the place of a fault. */
  public JobSettings settings() {
    return settings;
  }

  /** Names the default output folder. */
  public String name() {
    return settings.single("name", Job::folderName).orElse(UserFiles.stem(settings.location()));
  }

  long seed() {
    return settings
        .single("seed", text -> JobValueParser.integer(text, Long.MIN_VALUE, Long.MAX_VALUE))
        .orElse(DEFAULT_SEED);
  }

  CostChoice cost() {
    return settings.single("cost", CostChoice::parse).orElse(CostChoice.AUTO);
  }

  List<GridTopology> topologies() {
    JobSetting setting = settings.required("topologies", "[usnet]");
    List<String> written = setting.list(text -> text);
    CostChoice cost = cost();
    TopologyLoader loader = new TopologyLoader(settings.files());
    List<String> specs = setting.explain(() -> loader.expand(written, settings.base("topologies")));
    return GridTopology.identify(specs, setting.explain(() -> loader.loadAll(specs, cost)));
  }

  /** The axis of splitter choices, which is empty if the job does not speak of splitters. */
  List<SplitterChoice> splitters(SessionDraws draws) {
    JobSetting nodes = settings.find("splitter_nodes").orElse(null);
    if (nodes != null) {
      return nodes.lists().stream().<SplitterChoice>map(SplitterChoice.Named::new).toList();
    }
    if (settings.has("placement")) {
      settings.required("splitters", "[4, 8]");
    }
    // A placement without a rule is a search.
    List<Optional<Placement>> rules =
        settings
            .list(
                "placement",
                name -> Optional.of(name).filter(not(Placement::isOptimised)).map(Placement::parse))
            .orElse(List.of(Optional.of(Placement.MAX_DEGREE)));
    List<SplitterChoice> choices = new ArrayList<>();
    for (NodeAmount amount :
        axis("splitters", settings.list("splitters", AmountRange::parse).orElse(List.of()))) {
      for (Optional<Placement> rule : rules) {
        choices.add(
            rule.isPresent()
                ? new SplitterChoice.Placed(amount, rule.get(), draws.seed())
                : new SplitterChoice.Searched(amount, SampleKeys.read(this, draws)));
      }
    }
    return choices;
  }

  List<Protection> protections() {
    return settings.list("protection", JobValueParser::protection).orElse(List.of(Protection.LINK));
  }

  /** The SPECs as they were written. Without any, {@code srlg} takes each topology's own groups. */
  List<String> riskGroupSpecs() {
    return settings.list("risk_groups", text -> text).orElse(List.of());
  }

  /** The groups that one of {@link #riskGroupSpecs} gives on a network, or null for its own. */
  GridRiskGroups riskGroups(
      @Nullable String spec, GridTopology topology, Consumer<String> warnings) {
    String located =
        spec != null && RiskGroupLoader.isFile(spec)
            ? UserFiles.resolve(settings.base("risk_groups"), spec)
            : spec;
    return new GridRiskGroups(
        spec, new RiskGroupLoader(settings.files()).load(located, topology.topology(), warnings));
  }

  public List<NodeAmount> destinations() {
    return axis("destinations", destinationRanges());
  }

  /** The values of {@code destinations} as they were written, with each range still whole. */
  public List<AmountRange> destinationRanges() {
    return settings.required("destinations", "[3, 6]").words(Job::destinationRange);
  }

  private List<NodeAmount> axis(String key, List<AmountRange> ranges) {
    long size = ranges.stream().mapToLong(AmountRange::size).sum();
    if (size > GridResolver.MOST_COMBINATIONS) {
      throw settings.error(
          key,
          String.format(
              Locale.ROOT,
              "these are %,d values, and the limit is %,d combinations",
              size,
              GridResolver.MOST_COMBINATIONS));
    }
    return ranges.stream().flatMap(AmountRange::amounts).toList();
  }

  /** What may not be meant as it is read. */
  List<String> warnings() {
    return Stream.concat(Stream.of("splitters", "destinations"), JobSetting.MEASURED_KEYS.stream())
        .flatMap(key -> settings.find(key).stream())
        .flatMap(setting -> setting.splitNumberWarnings().stream())
        .toList();
  }

  JobKind kind() {
    return kind;
  }

  /** The values of an axis. None if it has no key, if a rival takes its place, or by default. */
  public <V> List<V> values(Axis<V> axis) {
    String key = axis.key().orElse(null);
    if (key == null
        || kind.rivalKeys().stream()
            .anyMatch(pair -> settings.has(pair.get(0)) && pair.get(1).equals(key))) {
      return List.of();
    }
    axis.example().ifPresent(example -> settings.required(key, example));
    return settings.list(key, axis::valueOf).orElse(axis.fallback().stream().toList());
  }

  /** An axis as a factor of the grid, which has one entry if the axis does not apply. */
  <V> List<Labels> labels(Axis<V> axis) {
    List<Labels> labels =
        values(axis).stream()
            .map(each -> Labels.NONE.with(axis, each))
            .sorted(Comparator.comparing(each -> axis.isLimit() && !each.has(axis)))
            .toList();
    return labels.isEmpty() ? List.of(Labels.NONE) : labels;
  }

  public boolean speaksOfSplitters() {
    return settings.has("splitters") || settings.has("splitter_nodes");
  }

  Endpoints endpoints() {
    return settings.single("endpoints", JobValueParser::endpoints).orElse(Endpoints.ALL);
  }

  /** Reads the files of its methods, of which those in the catalogue need none. */
  MethodChoice methods(MethodCatalogue known) {
    String python =
        settings
            .single("python", text -> MethodFiles.interpreter(settings.base("python"), text))
            .orElse(null);
    MethodFiles reader = new MethodFiles(settings.files(), known, python);
    settings.list(
        "python_files",
        path -> reader.addCompanions(UserFiles.resolve(settings.base("python_files"), path)));
    List<String> names =
        settings
            .list("methods", text -> reader.add(settings.base("methods"), text))
            .orElse(List.of("dsh", "ilp"));
    JobSetting programs = settings.find("programs").orElse(null);
    if (programs != null) {
      Map<String, List<String>> commands = programs.commands();
      programs.explain(() -> reader.addPrograms(commands, names, settings.location()));
    }
    return reader.choice(names);
  }

  /** Whether a method is left out of the combinations that it cannot take, and not refused. */
  boolean skipsUnsupported() {
    return settings
        .single(
            "unsupported",
            text -> JobValueParser.oneOf(text, new String[] {"refuse", "skip"}, word -> word))
        .filter("skip"::equals)
        .isPresent();
  }

  Duration timeLimit() {
    return settings.single("time_limit", TimeLimits::parse).orElse(Duration.ofMinutes(1));
  }

  /** A part of a job, which {@code --set} narrows on an axis, may lack that axis's base. */
  Baseline baseline(Grid grid) {
    Baseline all = Baseline.FIRST_VALUES;
    String prefix = Baseline.KEY + ".";
    for (JobSetting setting : settings.all()) {
      if (setting.key().startsWith(prefix)) {
        String name = setting.key().substring(prefix.length());
        Axis<?> axis = setting.explain(() -> Baseline.pairedAxis(grid, name));
        if (all.names(axis)) {
          throw setting.error("'" + axis + "' has a base already. Keep one");
        }
        boolean mayLack = !setting.isOverride() && isOverridden(axis);
        all =
            all.with(
                setting.single(
                    value ->
                        mayLack
                            ? new Baseline(Map.of(axis.column(), value))
                            : Baseline.of(grid, name, value)));
      }
    }
    return all;
  }

  private boolean isOverridden(Axis<?> axis) {
    return settings.all().stream()
        .anyMatch(each -> each.isOverride() && axis.answersTo(each.key()));
  }

  public static AmountRange destinationRange(String text) {
    AmountRange range = AmountRange.parse(text);
    if (range.low().isZero()) {
      throw new BadInputException("'" + text + "' leaves a session without a destination");
    }
    return range;
  }

  private static String folderName(String text) {
    if (text.matches("(?s)\\.+|.*[/\\\\:\\p{Cntrl}].*")) {
      throw new BadInputException(
          "'"
              + text
              + "' cannot name a folder. Leave out / \\ and :, and choose a place with --out");
    }
    return text;
  }
}
