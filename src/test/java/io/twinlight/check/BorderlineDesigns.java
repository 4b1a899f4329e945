package io.twinlight.check;

import io.twinlight.check.RandomDesigns.Case;
import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Protection;
import io.twinlight.problem.Session;
import io.twinlight.problem.Splitters;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Valid designs on both sides of restorability. Fewer than one random design in a thousand is
 * unrestorable, so these come from a random walk among those that brute force finds unrestorable.
 *
 * <p>Node 0 is the source, and every node with two paths is a destination. A design's arcs are the
 * cheap ones of its network, so that the optimum resembles it.
 */
public final class BorderlineDesigns {
  private static final int NODES = 8;
  private static final int MOST_ARCS = 12;

  private final Random random;

  /** The bit of {@code a>b} is {@code a * NODES + b}, and that of {@code a>a} makes a splitter. */
  private BitSet unrestorable = new BitSet();

  private BorderlineDesigns(long seed) {
    random = new Random(seed);
    for (String arc : List.of("01", "02", "11", "12", "13", "14", "23", "24")) {
      unrestorable.set(Integer.parseInt(arc, NODES));
    }
  }

  public static Stream<Case> stream(long seed) {
    return Stream.generate(new BorderlineDesigns(seed)::step).flatMap(Optional::stream);
  }

  private Optional<Case> step() {
    BitSet bits = (BitSet) unrestorable.clone();
    int[] present = bits.stream().toArray();
    random.ints(random.nextInt(3), 0, present.length).forEach(i -> bits.clear(present[i]));
    random.ints(random.nextInt(4), 0, NODES * NODES).forEach(bits::set);
    Optional<Case> result = bits.equals(unrestorable) ? Optional.empty() : validCase(bits);
    result
        .filter(each -> !Definitions.darkLinks(each.instance(), each.design()).isEmpty())
        .ifPresent(each -> unrestorable = bits);
    return result;
  }

  private Optional<Case> validCase(BitSet bits) {
    Network network = networkAround(bits);
    Design design =
        Design.of(
            IntStream.range(0, network.arcCount())
                .filter(arc -> has(bits, network.tail(arc), network.head(arc)))
                .toArray());
    Splitters splitters =
        Splitters.of(IntStream.range(1, NODES).filter(n -> has(bits, n, n)).toArray());
    int[] served =
        IntStream.range(1, NODES)
            .filter(
                node ->
                    IntStream.range(0, NODES).filter(n -> n != node && has(bits, n, node)).count()
                        > 1)
            .filter(node -> Definitions.pathCount(network, design, 0, node) > 1)
            .toArray();
    return Optional.of(served)
        .filter(nodes -> nodes.length > 1 && design.size() <= MOST_ARCS)
        .map(nodes -> new Instance(network, splitters, new Session(0, nodes), Protection.LINK))
        .filter(instance -> Definitions.canBeLit(instance, design.arcs()))
        .map(instance -> new Case(instance, design));
  }

  private Network networkAround(BitSet bits) {
    Network.Builder builder = Network.builder();
    for (int from = 0; from < NODES; from++) {
      builder.addNode("n" + from);
      for (int to = 0; to < from; to++) {
        if (has(bits, from, to) || has(bits, to, from) || random.nextInt(8) == 0) {
          builder.addLink(from, to, cost(has(bits, from, to)), cost(has(bits, to, from)));
        }
      }
    }
    return builder.build();
  }

  private double cost(boolean isInDesign) {
    return isInDesign ? random.nextDouble() : random.nextDouble(1, 9);
  }

  private static boolean has(BitSet bits, int from, int to) {
    return bits.get(from * NODES + to);
  }
}
