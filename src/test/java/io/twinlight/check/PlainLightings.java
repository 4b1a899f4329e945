package io.twinlight.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Ints;
import io.twinlight.PlainFailure;
import io.twinlight.check.Lighting.Arrival;
import io.twinlight.network.Network;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.NonSplitters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Lightings straight from their definition: tries every feeder for every arc of a tiny design. */
public final class PlainLightings {
  private static final int DARK = -1;
  private static final int SOURCE = -2;

  private final Instance instance;
  private final Network network;
  private final Hardware hardware;
  private final int[] arcs;
  private final int[] receivers;
  private final int[][] candidates;

  /** For each arc, the position of its feeder. */
  private final int[] feeders;

  private PlainLightings(Instance instance, int[] arcs, int[] receivers) {
    this.instance = instance;
    this.arcs = arcs;
    this.receivers = receivers;
    network = instance.network();
    hardware = instance.hardware();
    feeders = new int[arcs.length];
    Arrays.fill(feeders, DARK);
    candidates = IntStream.range(0, arcs.length).mapToObj(this::candidates).toArray(int[][]::new);
  }

  public static boolean exists(Instance instance, int[] arcs, int[] receivers) {
    return Arrays.stream(receivers).allMatch(PlainFailure.reached(instance, arcs)::get)
        && new PlainLightings(instance, arcs, receivers).canAssignFrom(0);
  }

  /** Asserts that the feeds are a lighting, and that its arrivals are what they give. */
  static void assertSound(Instance instance, Lighting lighting) {
    int[] receivers = lighting.arrivals().stream().mapToInt(Arrival::destination).toArray();
    PlainLightings plain = new PlainLightings(instance, Ints.toArray(lighting.arcs()), receivers);
    assertThat(lighting.arcs()).doesNotHaveDuplicates();
    for (int i = 0; i < plain.arcs.length; i++) {
      OptionalInt input = lighting.feeds().get(i).input();
      int feeder = input.isEmpty() ? SOURCE : lighting.arcs().indexOf(input.getAsInt());
      assertThat(
              feeder != DARK
                  && feeder < i
                  && Ints.contains(plain.candidates[i], feeder)
                  && plain.hasRoom(feeder))
          .isTrue();
      plain.feeders[i] = feeder;
    }
    for (Arrival arrival : lighting.arrivals()) {
      assertThat(plain.receivable(arrival.destination()))
          .anyMatch(
              i ->
                  Math.abs(plain.km(i) - arrival.km().orElseThrow()) < 1e-9
                      && Math.abs(plain.loss(i) - arrival.lossDb()) < 1e-9);
    }
  }

  private boolean canAssignFrom(int position) {
    if (position == arcs.length) {
      for (int node : receivers) {
        if (receivable(node).isEmpty()) {
          return false;
        }
      }
      return true;
    }
    for (int feeder : candidates[position]) {
      if (hasRoom(feeder)) {
        feeders[position] = feeder;
        if (canAssignFrom(position + 1)) {
          return true;
        }
        feeders[position] = DARK;
      }
    }
    return false;
  }

  /** The source may as well light all its arcs, which costs nothing. */
  private int[] candidates(int position) {
    int node = network.tail(arcs[position]);
    IntStream inputs = IntStream.range(0, arcs.length).filter(i -> network.head(arcs[i]) == node);
    return node == instance.session().source()
        ? new int[] {SOURCE}
        : IntStream.concat(inputs, IntStream.of(DARK)).toArray();
  }

  private boolean hasRoom(int feeder) {
    return feeder < 0
        || load(feeder) < (instance.canSplit(network.head(arcs[feeder])) ? hardware.fanOut() : 1);
  }

  /** The positions of the arcs from which the node could receive. */
  private List<Integer> receivable(int node) {
    boolean needsItsOwn =
        hardware.nonSplitters() == NonSplitters.DROP_OR_CONTINUE
            && !instance.splitters().contains(node);
    List<Integer> positions = new ArrayList<>();
    for (int i = 0; i < arcs.length; i++) {
      if (network.head(arcs[i]) == node
          && isLit(i)
          && (!needsItsOwn || load(i) == 0)
          && km(i) <= hardware.reach()
          && loss(i) <= hardware.powerBudget() + 1e-9) {
        positions.add(i);
      }
    }
    return positions;
  }

  private boolean isLit(int position) {
    int feeder = position;
    for (int steps = 0; steps <= arcs.length && feeder >= 0; steps++) {
      feeder = feeders[feeder];
    }
    return feeder == SOURCE;
  }

  private int load(int position) {
    int load = 0;
    for (int feeder : feeders) {
      load += feeder == position ? 1 : 0;
    }
    return load;
  }

  private double km(int position) {
    return position == SOURCE ? 0 : network.km(arcs[position]) + km(feeders[position]);
  }

  private double loss(int position) {
    double loss = hardware.attenuation() * km(position);
    for (int earlier = feeders[position]; earlier != SOURCE; earlier = feeders[earlier]) {
      loss += 10 * Math.log10(load(earlier));
    }
    return loss;
  }
}
