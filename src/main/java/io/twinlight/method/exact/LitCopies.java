package io.twinlight.method.exact;

import io.twinlight.method.Deadline;
import io.twinlight.method.support.CutTrial;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Restorability as rows of the LP. A link whose cut has darkened a solution gets a copy of the arc
 * columns: the arcs to light after that cut, which must be reserved, balanced and reach everyone.
 */
final class LitCopies {
  private final Instance instance;
  private final Network network;
  private final Relaxation lp;
  private final BitSet excluded;
  private final CutTrial trial;
  private final Map<Integer, Separator> copiesByLink = new LinkedHashMap<>();

  LitCopies(Instance instance, Relaxation lp, BitSet excluded, Deadline deadline) {
    this.instance = instance;
    this.lp = lp;
    this.excluded = excluded;
    network = instance.network();
    trial = new CutTrial(instance, Long.MAX_VALUE, deadline);
  }

  List<Row> brokenRows(double[] values) {
    List<Row> rows = new ArrayList<>();
    copiesByLink
        .values()
        .forEach(copy -> rows.addAll(copy.brokenRows(values, Relaxation.TOLERANCE)));
    return rows;
  }

  /** The links whose cut the valid design does not survive. Exact until the deadline. */
  int[] darkLinks(Design design) {
    return trial.doubtfulLinks(design);
  }

  /** Makes the LP rule out a design with these dark links. */
  void ruleOut(Design design, int[] darkLinks) {
    for (int link : darkLinks) {
      if (!copiesByLink.containsKey(link)) {
        addCopy(link);
      }
    }
    // Copies may stay fractional, so say it outright too: no subset of the design will do.
    BitSet reached = new BitSet();
    reached.set(instance.session().source());
    IntStream.of(design.arcs()).map(network::head).forEach(reached::set);
    int[] additions =
        IntStream.range(0, network.arcCount())
            .filter(arc -> reached.get(network.tail(arc)) && !design.contains(arc))
            .toArray();
    lp.add(List.of(Row.atLeast(additions, 1)));
  }

  private void addCopy(int link) {
    int offset = lp.columnCount();
    List<Row> rows = new ArrayList<>();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (excluded.get(arc) || Network.linkOf(arc) == link) {
        excluded.set(offset + arc);
      } else {
        rows.add(Row.covering(new int[] {arc}, offset + arc));
      }
    }
    lp.addColumns(network.arcCount());
    Separator copy = new Separator(instance, excluded, offset, 1);
    rows.addAll(copy.balanceRows());
    lp.add(rows);
    copiesByLink.put(link, copy);
  }
}
