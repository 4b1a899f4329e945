package io.twinlight.audit;

import io.twinlight.check.LightingCheck;
import io.twinlight.check.LightingCheck.Answer;
import io.twinlight.check.LightingCheck.Light;
import io.twinlight.method.support.IntList;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.statistics.ExactSum;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Brackets the probability that a design is dark, where its links fail independently.
 *
 * <p>It splits the states into classes, in each of which some links are down, some are up, and the
 * rest are open. The likeliest class is tested with its open links up. If that is dark, so is all
 * of it. If not, it is up wherever the links of that lighting are, and the rest falls into a class
 * for each of them that is the first to be down. A class that stays undecided is in neither bound.
 * Source: Doulliez and Jamoulle, Transportation networks with random arc capacities, RAIRO 6
 * (1972).
 */
final class AvailabilitySearch {
  /** Tests times the design's arcs, for one design. */
  private static final long MOST_WORK = 20_000_000;

  /** Each test adds a class for each lit link at most, and this bounds their memory. */
  private static final int MOST_OPEN_CLASSES = 500_000;

  private final Instance instance;
  private final LightingCheck check;
  private final IntToDoubleFunction down;
  private final PriorityQueue<States> open =
      new PriorityQueue<>(Comparator.comparingDouble(States::probability).reversed());
  private double openSum;
  private double dark;
  private double undecided;

  /** A link whose state is fixed, after those of the list that it extends. */
  private record Fixed(int link, boolean isDown, @Nullable Fixed earlier) {}

  private record States(double probability, @Nullable Fixed fixed) {}

  private AvailabilitySearch(Instance instance, Design design, IntToDoubleFunction down) {
    this.instance = instance;
    this.down = SeriesLinks.joined(instance, design, down);
    check = new LightingCheck(instance, design);
  }

  /** Takes each link's probability of being down. */
  static Downtime of(Instance instance, Design design, IntToDoubleFunction down) {
    return of(instance, design, down, MOST_WORK / Math.max(1, design.size()));
  }

  static Downtime of(Instance instance, Design design, IntToDoubleFunction down, long mostTests) {
    AvailabilitySearch search = new AvailabilitySearch(instance, design, down);
    search.add(1, null);
    for (long tests = 0; tests < mostTests && !search.isDone(); tests++) {
      search.testLikeliest();
    }
    return new Downtime(
        Math.min(1, search.dark),
        Math.min(1, search.dark + search.undecided + search.exactOpenSum()));
  }

  /** The running sum of the open classes drifts by more than the smallest of them. */
  private boolean isDone() {
    if (open.isEmpty() || open.size() > MOST_OPEN_CLASSES) {
      return true;
    }
    if (isNarrow()) {
      openSum = exactOpenSum();
    }
    return isNarrow();
  }

  private boolean isNarrow() {
    return new Downtime(dark, dark + undecided + openSum).isPrecise()
        || openSum < Downtime.PRECISION * undecided * Downtime.PRECISION;
  }

  private double exactOpenSum() {
    ExactSum sum = new ExactSum();
    open.forEach(states -> sum.add(states.probability));
    return sum.value();
  }

  private void testLikeliest() {
    States states = open.remove();
    openSum -= states.probability;
    IntList failed = new IntList();
    BitSet known = new BitSet();
    for (Fixed fixed = states.fixed; fixed != null; fixed = fixed.earlier) {
      known.set(fixed.link);
      if (fixed.isDown) {
        failed.add(fixed.link);
      }
    }
    Answer answer =
        check.after(
            instance.failures().outage(failed.toArray(), instance.session().destinations()));
    dark += answer.light() == Light.DARK ? states.probability : 0;
    undecided += answer.light() == Light.UNDECIDED ? states.probability : 0;
    double rest = states.probability;
    Fixed fixed = states.fixed;
    for (int link : answer.litArcs().links()) {
      if (!known.get(link)) {
        add(rest * down.applyAsDouble(link), new Fixed(link, true, fixed));
        rest *= 1 - down.applyAsDouble(link);
        fixed = new Fixed(link, false, fixed);
      }
    }
  }

  private void add(double probability, @Nullable Fixed fixed) {
    if (probability > 0) {
      open.add(new States(probability, fixed));
      openSum += probability;
    }
  }
}
