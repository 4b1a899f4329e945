package io.twinlight.job;

import static java.util.function.Predicate.not;

import io.twinlight.input.BadInputException;
import io.twinlight.input.TimeLimits;
import io.twinlight.input.UserFiles;
import io.twinlight.job.session.AmountRange;
import io.twinlight.job.session.Endpoints;
import io.twinlight.job.session.NodeAmount;
import io.twinlight.job.session.SessionsFile;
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
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a job file asks for, key by key, with the defaults of the keys that it leaves out. */
public final class Job {
  static final long DEFAULT_SEED = 1;

  /** A file name without a folder, so that paths relative to it start at the working directory. */
  private static final String IN_WORKING_DIRECTORY = "job";

  private final JobKind kind;
  private final UserFiles files;
  private final String location;
  private final Map<String, JobSetting> settings;

  Job(JobKind kind, UserFiles files, String location, Map<String, JobSetting> settings) {
    this.kind = kind;
    this.files = files;
    this.location = location;
    this.settings = Map.copyOf(settings);
  }

  /** Names the default output folder. */
  public String name() {
    return single("name", Job::folderName).orElse(UserFiles.stem(location));
  }

  long seed() {
    return single("seed", text -> JobValueParser.integer(text, Long.MIN_VALUE, Long.MAX_VALUE))
        .orElse(DEFAULT_SEED);
  }

  CostChoice cost() {
    return single("cost", CostChoice::parse).orElse(CostChoice.AUTO);
  }

  List<GridTopology> topologies() {
    JobSetting setting = required("topologies", "[usnet]");
    List<String> written = setting.list(text -> text);
    CostChoice cost = cost();
    TopologyLoader loader = new TopologyLoader(files);
    List<String> specs = setting.explain(() -> loader.expand(written, base(setting)));
    return GridTopology.identify(specs, setting.explain(() -> loader.loadAll(specs, cost)));
  }

  /** The axis of splitter choices, which is empty if the job does not speak of splitters. */
  List<SplitterChoice> splitters(SessionDraws draws) {
    JobSetting nodes = settings.get("splitter_nodes");
    if (nodes != null) {
      return nodes.lists().stream().<SplitterChoice>map(SplitterChoice.Named::new).toList();
    }
    if (settings.containsKey("placement")) {
      required("splitters", "[4, 8]");
    }
    // A placement without a rule is a search.
    List<Optional<Placement>> rules =
        list(
                "placement",
                name -> Optional.of(name).filter(not(Placement::isOptimised)).map(Placement::parse))
            .orElse(List.of(Optional.of(Placement.MAX_DEGREE)));
    List<SplitterChoice> choices = new ArrayList<>();
    for (NodeAmount amount :
        axis("splitters", list("splitters", AmountRange::parse).orElse(List.of()))) {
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
    return list("protection", JobValueParser::protection).orElse(List.of(Protection.LINK));
  }

  /** The SPECs as they were written. Without any, {@code srlg} takes each topology's own groups. */
  List<String> riskGroupSpecs() {
    return list("risk_groups", text -> text).orElse(List.of());
  }

  /** The groups that one of {@link #riskGroupSpecs} gives on a network, or null for its own. */
  GridRiskGroups riskGroups(
      @Nullable String spec, GridTopology topology, Consumer<String> warnings) {
    String located =
        spec != null && RiskGroupLoader.isFile(spec)
            ? UserFiles.resolve(base(required("risk_groups", "ducts.csv")), spec)
            : spec;
    return new GridRiskGroups(
        spec, new RiskGroupLoader(files).load(located, topology.topology(), warnings));
  }

  public List<NodeAmount> destinations() {
    return axis("destinations", destinationRanges());
  }

  /** The values of {@code destinations} as they were written, with each range still whole. */
  public List<AmountRange> destinationRanges() {
    return required("destinations", "[3, 6]").words(Job::destinationRange);
  }

  private List<NodeAmount> axis(String key, List<AmountRange> ranges) {
    long size = ranges.stream().mapToLong(AmountRange::size).sum();
    if (size > GridResolver.MOST_COMBINATIONS) {
      throw error(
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
        .flatMap(key -> Stream.ofNullable(settings.get(key)))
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
            .anyMatch(pair -> has(pair.get(0)) && pair.get(1).equals(key))) {
      return List.of();
    }
    axis.example().ifPresent(example -> required(key, example));
    return list(key, axis::valueOf).orElse(axis.fallback().stream().toList());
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
    return has("splitters") || has("splitter_nodes");
  }

  /** Whether this is among a key's values, as they were written. */
  public boolean lists(String key, String value) {
    return list(key, text -> text).orElse(List.of()).contains(value);
  }

  public boolean has(String key) {
    return settings.containsKey(key);
  }

  public Optional<SessionsFile> sessionsFile(String key) {
    return file(key, SessionsFile::read);
  }

  /** Opens the file that a key names. */
  public <T> Optional<T> file(String key, BiFunction<UserFiles, String, T> reader) {
    return Optional.ofNullable(settings.get(key))
        .map(
            setting ->
                setting.single(
                    path -> reader.apply(files, UserFiles.resolve(base(setting), path))));
  }

  /** Reads a key whose value is named entries with fields, such as this example. */
  public <T> Optional<T> entries(
      String key, String example, Function<Map<String, Map<String, String>>, T> parser) {
    return Optional.ofNullable(settings.get(key))
        .map(
            setting -> {
              Map<String, Map<String, String>> entries = setting.entries(example);
              return setting.explain(() -> parser.apply(entries));
            });
  }

  Endpoints endpoints() {
    return single("endpoints", JobValueParser::endpoints).orElse(Endpoints.ALL);
  }

  /** Reads the files of its methods, of which those in the catalogue need none. */
  MethodChoice methods(MethodCatalogue known) {
    String python =
        single("python", text -> MethodFiles.interpreter(base("python"), text)).orElse(null);
    MethodFiles reader = new MethodFiles(files, known, python);
    list(
        "python_files",
        path -> reader.addCompanions(UserFiles.resolve(base("python_files"), path)));
    List<String> names =
        list("methods", text -> reader.add(base("methods"), text)).orElse(List.of("dsh", "ilp"));
    JobSetting programs = settings.get("programs");
    if (programs != null) {
      Map<String, List<String>> commands = programs.commands();
      programs.explain(() -> reader.addPrograms(commands, names, location));
    }
    return reader.choice(names);
  }

  private String base(String key) {
    return base(Objects.requireNonNull(settings.get(key)));
  }

  /** Whether a method is left out of the combinations that it cannot take, and not refused. */
  boolean skipsUnsupported() {
    return single(
            "unsupported",
            text -> JobValueParser.oneOf(text, new String[] {"refuse", "skip"}, word -> word))
        .filter("skip"::equals)
        .isPresent();
  }

  Duration timeLimit() {
    return single("time_limit", TimeLimits::parse).orElse(Duration.ofMinutes(1));
  }

  /** A part of a job, which {@code --set} narrows on an axis, may lack that axis's base. */
  Baseline baseline(Grid grid) {
    Baseline all = Baseline.FIRST_VALUES;
    String prefix = Baseline.KEY + ".";
    for (JobSetting setting : new TreeMap<>(settings).values()) {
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
    return settings.values().stream()
        .anyMatch(each -> each.isOverride() && axis.answersTo(each.key()));
  }

  /** A fault in a key's value, with the place where the key was given, if it was. */
  public BadInputException error(String key, String message) {
    JobSetting setting = settings.get(key);
    return setting == null ? error(message) : setting.error(message);
  }

  public BadInputException error(String message) {
    return new BadInputException(location + ": " + message);
  }

  /**
   * The file that paths are relative to. A path typed after {@code --set} also counts from the
   * working directory, if it leads to a file only from there.
   */
  private String base(JobSetting setting) {
    return setting.isOverride()
            && !leadsToFiles(setting, location)
            && leadsToFiles(setting, IN_WORKING_DIRECTORY)
        ? IN_WORKING_DIRECTORY
        : location;
  }

  private boolean leadsToFiles(JobSetting setting, String base) {
    try {
      return setting.list(text -> text).stream()
          .map(TopologyLoader::withoutOptions)
          .filter(path -> path.matches(".*([/*]|\\.[A-Za-z]).*"))
          .flatMap(path -> files.glob(UserFiles.resolve(base, path)).stream())
          .allMatch(files::exists);
    } catch (BadInputException e) {
      return false;
    }
  }

  public <T> Optional<T> single(String key, Function<String, T> parser) {
    return Optional.ofNullable(settings.get(key)).map(setting -> setting.single(parser));
  }

  private <T> Optional<List<T>> list(String key, Function<String, T> parser) {
    return Optional.ofNullable(settings.get(key)).map(setting -> setting.words(parser));
  }

  private JobSetting required(String key, String example) {
    JobSetting setting = settings.get(key);
    if (setting == null) {
      throw error(
          "the key '%s' is missing. Add a line such as '%s: %s'"
              .formatted(key, key.substring(key.indexOf('.') + 1), example));
    }
    return setting;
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
