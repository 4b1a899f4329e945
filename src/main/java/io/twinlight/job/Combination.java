package io.twinlight.job;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import io.twinlight.job.session.SessionSeries;
import io.twinlight.job.session.StableHash;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import io.twinlight.problem.TakenArcs;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One point of a job's grid: a value on each axis, and the demand that is solved there. */
public final class Combination {
  /** The axes on which a search for splitters depends. */
  public static final List<Axis<?>> SEARCH_AXES =
      Stream.concat(NetworkSetting.AXES.stream(), HardwareAxes.ALL.stream()).toList();

  /** 48 bits: two of 10,000 combinations collide once in five million jobs. */
  private static final int ID_DIGITS = 12;

  /** Keeps a spreadsheet from taking an id such as 123456e78901 for a number. */
  private static final String ID_PREFIX = "c";

  private final JobKind kind;
  private final NetworkSetting setting;
  private final Demand demand;
  private final Labels labels;
  private final Hardware hardware;
  private final boolean measuresRoutes;
  private final String id;
  private final Optional<String> searchId;

  /** Takes the values of those axes of the kind that have a key. */
  public Combination(JobKind kind, NetworkSetting setting, Labels values, Demand demand) {
    this(kind, setting, values, demand, /* measuresRoutes= */ values.has(HardwareAxes.REACH));
  }

  private Combination(
      JobKind kind, NetworkSetting setting, Labels values, Demand demand, boolean measuresRoutes) {
    this.kind = kind;
    this.setting = setting;
    this.demand = demand;
    labels = values.with(setting.labels()).with(demand.labels());
    hardware = HardwareAxes.hardware(values);
    hardware.requireLengthsIn(setting.topology().network());
    this.measuresRoutes = measuresRoutes;
    id = ID_PREFIX + hash(demand.identity(labels), kind.axes()).substring(0, ID_DIGITS);
    searchId = setting.search().map(search -> hash("", HardwareAxes.ALL));
  }

  /** The inputs of a search stand for its answer, so that an id is known before the search. */
  private String hash(String ofDemand, List<Axis<?>> axes) {
    StableHash hash = new StableHash().add(setting.topology().identity()).add(setting.placement());
    setting
        .search()
        .ifPresentOrElse(
            search -> hash.add(setting.splitters().count()).add(search.sample().identity()),
            () -> hash.add(setting.splitters().nodes()));
    hash.add(setting.protection().label()).add(ofDemand);
    if (setting.protection().hasRiskGroups()) {
      hash.add(setting.riskGroups().identity());
    }
    if (hardware.needsLengths() || demand.needsLengths()) {
      hash.add(setting.topology().lengthsChecksum());
    }
    axes.stream().flatMap(axis -> axis.partOfId(labels).stream()).sorted().forEach(hash::add);
    return hash.hex();
  }

  /** The same for all combinations whose splitters come from one search. Empty without a search. */
  public Optional<String> searchId() {
    return searchId;
  }

  /** The instances on which its splitters are chosen. */
  public List<Instance> placementSample() {
    return Lists.transform(setting.search().orElseThrow().sample().sessions(), this::instance);
  }

  /** The inputs of its search, in words. */
  public String describeSearch() {
    return labels
        .words(
            Stream.concat(
                    Stream.of(
                        NetworkSetting.TOPOLOGY,
                        NetworkSetting.SPLITTERS,
                        NetworkSetting.PROTECTION_WITH_GROUPS),
                    HardwareAxes.ALL.stream().filter(labels::has))
                .toList())
        .replace('\u00a0', ' ');
  }

  /** This combination, under the same id, with the answer of its search. */
  Combination placed(Splitters chosen) {
    return new Combination(kind, setting.placed(chosen), labels, demand, measuresRoutes);
  }

  /**
   * A hash of everything that decides the rows. It stays the same when a job gains axis values,
   * methods or units of work, and when its files move.
   */
  public String id() {
    return id;
  }

  /** Names one unit of work among those of all jobs. */
  public String unitId(long unit) {
    return id + "-" + unit + demand.idSuffix(unit);
  }

  /** What the user calls a unit, such as a session of a file with the column {@code name}. */
  public Optional<String> unitName(long unit) {
    return SessionSeries.nameAt(demand.unitNames(), unit);
  }

  public JobKind kind() {
    return kind;
  }

  public Labels labels() {
    return labels;
  }

  public NetworkSetting setting() {
    return setting;
  }

  public GridTopology topology() {
    return setting.topology();
  }

  public Protection protection() {
    return setting.protection();
  }

  public Hardware hardware() {
    return hardware;
  }

  /** Whether its rows say how far light goes, as they do wherever a job names a reach. */
  public boolean measuresRoutes() {
    return measuresRoutes;
  }

  /** This combination, under the same id, with rows that say so if the network has lengths. */
  public Combination measuringRoutes() {
    return measuresRoutes || !topology().network().hasKm()
        ? this
        : new Combination(kind, setting, labels, demand, /* measuresRoutes= */ true);
  }

  /** Whether the links' km bear on its rows. */
  public boolean dependsOnLengths() {
    return measuresRoutes || hardware.needsLengths() || demand.needsLengths();
  }

  public Instance instance(Session session) {
    return setting.instance(session, hardware);
  }

  public Instance instance(Session session, Splitters own, TakenArcs taken) {
    return setting.instance(session, own, taken, hardware);
  }

  /**
   * Whether it is one for the job's {@linkplain Grid#policies policies}, and for no other method.
   */
  public boolean isForPolicies() {
    return kind.isForPolicies(labels);
  }

  /** Whether it is for a method of a job that has these policies. */
  boolean isFor(String method, Set<String> policies) {
    return policies.contains(method) == isForPolicies();
  }

  public Demand demand() {
    return demand;
  }

  /** The number of its units of work. */
  public long size() {
    return demand.size();
  }

  /** This combination, whose demand must be able to grow, with so many units. */
  Combination grownTo(long size) {
    return new Combination(
        kind, setting, labels, demand.growth().orElseThrow().toSize().apply(size), measuresRoutes);
  }

  /** This combination on the same nodes and links, as under another name. */
  public Combination on(GridTopology renamed) {
    return new Combination(kind, setting.on(renamed), labels, demand, measuresRoutes);
  }

  /** What a job multiplies within a network, in that order and in words. Some may be empty. */
  public List<String> factors() {
    return Streams.concat(
            Stream.of(
                "splitters " + setting.splitters().count() + " (" + setting.placement() + ")",
                "protection " + NetworkSetting.PROTECTION_WITH_GROUPS.text(labels)),
            axisWords())
        .toList();
  }

  /**
   * For the axes of its kind and of the hardware. A lifted limit has none, nor has unset hardware.
   */
  private Stream<String> axisWords() {
    return Stream.concat(
        JobKinds.inProductOrder(kind).stream()
            .map(axis -> axis.isShownOnlyWhereSet() ? wordsIfSet(axis) : words(axis)),
        HardwareAxes.ALL.stream().map(this::wordsIfSet));
  }

  private String wordsIfSet(Axis<?> axis) {
    return labels.has(axis) ? words(axis) : "";
  }

  private String words(Axis<?> axis) {
    return axis.words(labels).replace('\u00a0', ' ');
  }

  @Override
  public String toString() {
    boolean bySession = setting.placement().equals(SplitterChoice.Chosen.BY_SESSION.placement());
    return topology().name()
        + (bySession ? "" : ", " + NetworkSetting.SPLITTERS.words(labels))
        + (" (" + setting.placement() + "), protection ")
        + NetworkSetting.PROTECTION_WITH_GROUPS.text(labels)
        + demand.describe(axisWords().filter(words -> !words.isEmpty()).toList()).stream()
            .map(words -> ", " + words)
            .collect(joining());
  }
}
