package io.twinlight.method.lighting;

import io.twinlight.method.Deadline;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Outage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A lighting for each outage, kept from one set of arcs to the next. Most outages need no search,
 * as their own last lighting or another outage's will do.
 */
public final class OutageLightings {
  private final int arcCount;
  private final int destinationCount;
  private final List<Outage> outages;
  private final int[][] receivers;
  private final @Nullable BitSet[] lightings;
  private final TrailEnumeration search;
  private final long stepsForOneOutage;
  private final BitSet absent = new BitSet();

  /** Lightings of the present arcs that serve every destination. */
  private final List<BitSet> complete = new ArrayList<>();

  /** An outage counts as dark once its search has used up these steps, or the time. */
  public OutageLightings(Instance instance, long stepsForOneOutage, Deadline deadline) {
    this.stepsForOneOutage = stepsForOneOutage;
    arcCount = instance.network().arcCount();
    destinationCount = instance.session().destinationCount();
    outages = instance.failures().outages();
    receivers = outages.stream().map(Outage::receivers).toArray(int[][]::new);
    lightings = new BitSet[outages.size()];
    search = new TrailEnumeration(instance, deadline);
  }

  /** The network with nothing failed comes first. */
  public List<Outage> outages() {
    return outages;
  }

  /** The outages after which the design was not shown to have a lighting. */
  public List<Outage> darkOutages(Design design) {
    setArcs(design::contains);
    // Where the whole design is dark, every link cut would say the same.
    return isLit(0)
        ? IntStream.range(1, outages.size()).filter(i -> !isLit(i)).mapToObj(outages::get).toList()
        : outages.subList(0, 1);
  }

  /** Sets the arcs that the next calls speak of. */
  public void setArcs(IntPredicate arcs) {
    for (int arc = 0; arc < arcCount; arc++) {
      absent.set(arc, !arcs.test(arc));
    }
    complete.clear();
  }

  /** Adds the arcs of a lighting that was found elsewhere for one of the {@link #outages}. */
  public void addLighting(int outage, int[] arcs) {
    BitSet lighting = new BitSet(arcCount);
    for (int arc : arcs) {
      lighting.set(arc);
    }
    absent.andNot(lighting);
    lightings[outage] = lighting;
    share(outage, lighting);
  }

  /** Whether the arcs were shown to have a lighting after one of the {@link #outages}. */
  public boolean isLit(int outage) {
    BitSet own = lightings[outage];
    if (own != null && !own.intersects(absent)) {
      share(outage, own);
      return true;
    }
    Outage failed = outages.get(outage);
    for (BitSet other : complete) {
      if (!failed.takesAny(other::get)) {
        lightings[outage] = other;
        return true;
      }
    }
    IntPredicate left = arc -> !absent.get(arc) && !failed.takes(arc);
    boolean isLit =
        search.search(left, receivers[outage], stepsForOneOutage) == TrailEnumeration.Result.LIT;
    if (isLit) {
      addLighting(outage, search.lighting());
    }
    return isLit;
  }

  private void share(int outage, BitSet lighting) {
    if (receivers[outage].length == destinationCount && !complete.contains(lighting)) {
      complete.add(lighting);
    }
  }
}
