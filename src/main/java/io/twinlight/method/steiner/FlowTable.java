package io.twinlight.method.steiner;

import io.twinlight.network.Network;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The variables of a {@link FlowRelaxation}. A node holds numbers only for the terminals that it
 * serves, each at a <em>place</em>. One more place stands for all other terminals, at height zero.
 * An arc holds a flow for each place at its head. Readers work on the arrays themselves, for speed.
 */
final class FlowTable {
  /** By node and place, the index of the terminal. */
  final int[][] served;

  // By node and place.
  final double[][] heights;
  final double[][] heightSums;
  final double[][] inflows;

  // By arc and place at its head.
  final double[][] flows;
  final int[][] tailPlaces;

  private final Network network;

  /** For each terminal, its place at one node. */
  private final int[] places;

  private final BitSet changed = new BitSet();

  /** A table in which no node serves a terminal. */
  FlowTable(Network network, int terminalCount) {
    this.network = network;
    places = new int[terminalCount];
    served = new int[network.nodeCount()][0];
    heights = new double[network.nodeCount()][1];
    heightSums = new double[network.nodeCount()][1];
    inflows = new double[network.nodeCount()][1];
    flows = new double[network.arcCount()][0];
    tailPlaces = new int[network.arcCount()][0];
  }

  /** A copy, with room for so many terminals. */
  FlowTable(FlowTable other, int terminalCount) {
    network = other.network;
    places = new int[terminalCount];
    served = other.served.clone();
    heights = copyOf(other.heights);
    heightSums = copyOf(other.heightSums);
    inflows = copyOf(other.inflows);
    flows = copyOf(other.flows);
    tailPlaces = other.tailPlaces.clone();
  }

  private static double[][] copyOf(double[][] rows) {
    return Arrays.stream(rows)
        .map(row -> row.length == 0 ? row : row.clone())
        .toArray(double[][]::new);
  }

  /** The number of flows. */
  long size() {
    long size = 0;
    for (double[] own : flows) {
      size += own.length;
    }
    return size;
  }

  /** Makes the node serve just these terminals. {@link #matchPlaces} must follow. */
  void serve(int node, int[] terminals) {
    if (Arrays.equals(terminals, served[node])) {
      return;
    }
    notePlaces(node);
    heights[node] = moved(heights[node], terminals, terminals.length + 1);
    heightSums[node] = moved(heightSums[node], terminals, terminals.length + 1);
    inflows[node] = new double[terminals.length + 1];
    for (int i = 0; i < network.degree(node); i++) {
      int in = Network.opposite(network.outArc(node, i));
      flows[in] = moved(flows[in], terminals, terminals.length);
    }
    served[node] = terminals;
    changed.set(node);
  }

  /** Brings {@link #tailPlaces} up to date. */
  void matchPlaces() {
    for (int node = 0; node < served.length; node++) {
      notePlaces(node);
      for (int i = 0; i < network.degree(node); i++) {
        int out = network.outArc(node, i);
        if (changed.get(node) || changed.get(network.head(out))) {
          int[] atHead = served[network.head(out)];
          tailPlaces[out] = new int[atHead.length];
          for (int place = 0; place < atHead.length; place++) {
            tailPlaces[out][place] = places[atHead[place]];
          }
        }
      }
    }
    changed.clear();
  }

  private double[] moved(double[] numbers, int[] terminals, int length) {
    double[] moved = new double[length];
    for (int place = 0; place < terminals.length; place++) {
      int former = places[terminals[place]];
      moved[place] = former < numbers.length ? numbers[former] : 0;
    }
    return moved;
  }

  private void notePlaces(int node) {
    Arrays.fill(places, served[node].length);
    for (int place = 0; place < served[node].length; place++) {
      places[served[node][place]] = place;
    }
  }
}
