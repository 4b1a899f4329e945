package io.twinlight.method.lighting;

import io.twinlight.method.Deadline;
import io.twinlight.method.support.IntList;
import io.twinlight.method.support.ResettableIdSet;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import io.twinlight.problem.SplittingRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The methods' own exact search for a lighting, so that the verifier stays a second opinion.
 *
 * <p>It takes the receiver with the fewest km to spare, and tries each trail to it, grown backwards
 * and shortest first. Before each receiver, Dijkstra's algorithm finds the most km that light could
 * have left at each node. The steps are exponential at worst: the problem holds that of
 * arc-disjoint paths.
 */
public final class TrailEnumeration {
  /** How a search ended. */
  public enum Result {
    LIT,
    DARK,
    /** It ran out of steps or of time. */
    UNDECIDED
  }

  private static final int NONE = -1;
  private static final int STEPS_PER_CLOCK_READING = 1024;

  private final Network network;
  private final int source;
  private final Deadline deadline;
  private final TrailForest forest;
  private final SplittingRule rule;
  private final IntPredicate isOpen = this::isOpen;
  private final IntList trails = new IntList();
  private final boolean[] isOnTrail;
  private final ResettableIdSet isReceiver;
  private final List<Level> levels = new ArrayList<>();
  private IntPredicate usable = arc -> false;
  private int[] receivers = {};
  private int[] lighting = {};
  private long stepsLeft;

  /** The search for one trail. */
  private final class Level {
    final int depth;
    final double[] spareKm = new double[network.nodeCount()];

    /** For each node on the trail, the gains up to its latest visit. */
    final int[] gainsAtVisit = new int[network.nodeCount()];

    int trailStart;

    Level(int depth) {
      this.depth = depth;
      Arrays.fill(gainsAtVisit, NONE);
    }
  }

  public TrailEnumeration(Instance instance, Deadline deadline) {
    this.deadline = deadline;
    network = instance.network();
    source = instance.session().source();
    forest = new TrailForest(instance);
    rule = forest.rule();
    isOnTrail = new boolean[network.arcCount()];
    isReceiver = new ResettableIdSet(network.nodeCount());
  }

  /** Looks for a lighting of some arcs that serves these destinations. */
  public Result search(IntPredicate arcs, int[] destinations, long steps) {
    usable = arcs;
    receivers = destinations;
    stepsLeft = steps;
    isReceiver.clear();
    for (int receiver : receivers) {
      isReceiver.add(receiver);
    }
    if (servesTheRest(0)) {
      return Result.LIT;
    }
    return stepsLeft < 0 ? Result.UNDECIDED : Result.DARK;
  }

  /** The arcs of the lighting that was found last. */
  public int[] lighting() {
    return lighting;
  }

  private boolean servesTheRest(int depth) {
    if (forest.servesAll(receivers)) {
      lighting = forest.arcs().toArray();
      return true;
    }
    if (depth == levels.size()) {
      levels.add(new Level(depth));
    }
    Level level = levels.get(depth);
    deadline.spend(1);
    forest.findSpareKm(isOpen, level.spareKm);
    int tightest = forest.tightest(receivers, level.spareKm);
    level.trailStart = trails.size();
    return level.spareKm[tightest] >= 0 && visit(level, tightest, 0, 0);
  }

  /** A node that needs one input only is never given a second. */
  private boolean isOpen(int arc) {
    int head = network.head(arc);
    return usable.test(arc)
        && !isOnTrail[arc]
        && !(forest.hasLitInput(head) && forest.needsOneInputOnly(head));
  }

  /**
   * Goes on from the trail's present start. A loop is of use only if it gains something: it passes
   * a splitter, or a receiver that takes its light in passing.
   */
  private boolean visit(Level level, int node, double km, int gains) {
    int earlier = level.gainsAtVisit[node];
    int gained = gains + (isAGain(node) ? 1 : 0);
    boolean isUselessLoop =
        earlier != NONE && (rule.splits(node) ? forest.needsOneInputOnly(node) : earlier == gains);
    if (isUselessLoop || !takeStep()) {
      return false;
    }
    level.gainsAtVisit[node] = gained;
    boolean isLit =
        startsAt(level, node, km) || (node != source && extend(level, node, km, gained));
    level.gainsAtVisit[node] = earlier;
    return isLit;
  }

  private boolean isAGain(int node) {
    return rule.splits(node)
        || (isReceiver.contains(node) && !rule.keepsInput(node) && !forest.serves(node));
  }

  private boolean takeStep() {
    if (--stepsLeft % STEPS_PER_CLOCK_READING == 0 && deadline.hasPassed()) {
      stepsLeft = -1;
    }
    return stepsLeft >= 0;
  }

  private boolean startsAt(Level level, int node, double km) {
    if (node == source) {
      return servesTheRestAfter(level, TrailForest.SOURCE);
    }
    if (trails.size() == level.trailStart || !forest.hasLitInput(node)) {
      return false;
    }
    for (int i = 0; i < network.degree(node); i++) {
      int in = Network.opposite(network.outArc(node, i));
      if (forest.isLit(in) && km <= forest.spareKm(in) && servesTheRestAfter(level, in)) {
        return true;
      }
    }
    return false;
  }

  private boolean servesTheRestAfter(Level level, int feed) {
    forest.addTrail(feed, trails, level.trailStart);
    boolean isLit = servesTheRest(level.depth + 1);
    forest.removeLastTrail();
    return isLit;
  }

  private boolean extend(Level level, int node, double km, int gains) {
    for (int in = nextInput(level, node, km, NONE);
        in != NONE && stepsLeft >= 0;
        in = nextInput(level, node, km, in)) {
      isOnTrail[in] = true;
      trails.add(in);
      boolean isLit = visit(level, network.tail(in), km + forest.length(in), gains);
      trails.removeLast();
      isOnTrail[in] = false;
      if (isLit) {
        return true;
      }
    }
    return false;
  }

  /** The input after this one, in order of the km that they leave, if it leaves enough. */
  private int nextInput(Level level, int node, double km, int last) {
    int best = NONE;
    for (int i = 0; i < network.degree(node); i++) {
      int in = Network.opposite(network.outArc(node, i));
      if (spareAfter(level, in) >= km
          && isOpen(in)
          && (last == NONE || comesBefore(level, last, in))
          && (best == NONE || comesBefore(level, in, best))) {
        best = in;
      }
    }
    return best;
  }

  private boolean comesBefore(Level level, int one, int other) {
    double difference = spareAfter(level, one) - spareAfter(level, other);
    return difference > 0 || (difference == 0 && one < other);
  }

  private double spareAfter(Level level, int arc) {
    return level.spareKm[network.tail(arc)] - forest.length(arc);
  }
}
