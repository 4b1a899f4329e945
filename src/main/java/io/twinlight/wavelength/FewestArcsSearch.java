package io.twinlight.wavelength;

import io.twinlight.method.support.IntList;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Session;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The free path of the fewest arcs that is short enough for the hardware, over all positions in the
 * spectrum. Ties go to the lowest position, and then to the fewest km.
 *
 * <p>It is a breadth-first search whose labels carry 64 positions at once. A label loses those on
 * which an earlier one came to its node with no more km, so a node gains at most 64 in each step.
 */
final class FewestArcsSearch {
  private final Network network;
  private final Spectrum spectrum;

  /** For each node the latest label, from which the earlier ones are linked. */
  private final @Nullable Label[] labels;

  /** A path, and the lowest of its slots. */
  record Route(Design path, int lowest) {}

  private record Label(
      int arc, double km, long positions, @Nullable Label parent, @Nullable Label earlier) {}

  FewestArcsSearch(Network network, Spectrum spectrum) {
    this.network = network;
    this.spectrum = spectrum;
    labels = new Label[network.nodeCount()];
  }

  /**
   * For an instance of one destination without taken arcs. Empty if no path has at most so many.
   */
  Optional<Route> find(Instance empty, SlotFormat format, int mostArcs) {
    double mostKm = format.limiting(empty).hardware().mostKm(0);
    Route best = null;
    for (int word = 0;
        word < spectrum.words() && format.width() <= spectrum.wavelengths();
        word++) {
      Label end =
          search(
              empty.session(),
              spectrum.freeStarts(word, format.width()),
              mostKm,
              best == null ? mostArcs : best.path.size() - 1);
      if (end != null) {
        best = new Route(pathTo(end), word * Long.SIZE + Long.numberOfTrailingZeros(end.positions));
      }
    }
    return Optional.ofNullable(best);
  }

  private @Nullable Label search(Session session, long[] freeStarts, double mostKm, int mostArcs) {
    Arrays.fill(labels, null);
    Label start = new Label(-1, 0, -1L, null, null);
    labels[session.source()] = start;
    List<Label> front = List.of(start);
    for (int arcs = 1; arcs <= mostArcs && !front.isEmpty(); arcs++) {
      List<Label> steps = new ArrayList<>();
      for (Label label : front) {
        addSteps(
            label,
            label.parent == null ? session.source() : network.head(label.arc),
            freeStarts,
            mostKm,
            steps);
      }
      steps.sort(Comparator.comparingDouble(Label::km));
      front = settle(steps, Double.isFinite(mostKm));
      Label best = null;
      for (Label end = labels[session.destination(0)]; end != null; end = end.earlier) {
        if (best == null
            || Long.numberOfTrailingZeros(end.positions)
                < Long.numberOfTrailingZeros(best.positions)) {
          best = end;
        }
      }
      if (best != null) {
        return best;
      }
    }
    return null;
  }

  private void addSteps(Label from, int node, long[] freeStarts, double mostKm, List<Label> steps) {
    for (int i = 0; i < network.degree(node); i++) {
      int arc = network.outArc(node, i);
      double km = from.km + (network.hasKm() ? network.km(arc) : 0);
      long positions = from.positions & freeStarts[arc];
      if (positions != 0 && km <= mostKm) {
        steps.add(new Label(arc, km, positions, from, null));
      }
    }
  }

  /** Where length is no limit, a longer path of fewer arcs is as good as a shorter one. */
  private List<Label> settle(List<Label> steps, boolean kmCount) {
    List<Label> kept = new ArrayList<>();
    for (Label step : steps) {
      int node = network.head(step.arc);
      long positions = step.positions;
      for (Label earlier = labels[node];
          earlier != null && positions != 0;
          earlier = earlier.earlier) {
        positions &= kmCount && earlier.km > step.km ? -1L : ~earlier.positions;
      }
      if (positions != 0) {
        Label label = new Label(step.arc, step.km, positions, step.parent, labels[node]);
        labels[node] = label;
        kept.add(label);
      }
    }
    return kept;
  }

  private static Design pathTo(Label end) {
    IntList arcs = new IntList();
    for (Label label = end; label.parent != null; label = label.parent) {
      arcs.add(label.arc);
    }
    return Design.of(arcs.toArray());
  }
}
