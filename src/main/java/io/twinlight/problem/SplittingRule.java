package io.twinlight.problem;

import io.twinlight.network.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * What each node of an instance may do with light. The source feeds any number of outputs, a
 * splitter its fan-out for each input, and any other node one for each input. Receiving takes an
 * input away only at a node that drops or continues.
 *
 * <p>The methods and the verifier read the rule here alone. It only counts arcs: that light must
 * arrive at a splitter at all is a matter of paths. Making one takes linear time, so keep it.
 */
public final class SplittingRule {
  private final Network network;
  private final int source;
  private final boolean[] splits;
  private final int fanOut;
  private final boolean splittingLosesPower;
  private final BitSet keepsInput = new BitSet();

  SplittingRule(Instance instance, int[] receivers) {
    Hardware hardware = instance.hardware();
    network = instance.network();
    source = instance.session().source();
    splits = instance.splitters().flags(network.nodeCount());
    splits[source] = true;
    fanOut = hardware.fanOut();
    splittingLosesPower = hardware.has(Limit.POWER_BUDGET);
    if (hardware.has(Limit.NON_SPLITTERS)) {
      Arrays.stream(receivers).filter(node -> !splits[node]).forEach(keepsInput::set);
    }
  }

  /** Whether so many arcs into the node allow so many out of it, and its receiver if it has one. */
  public boolean canFeed(int node, int inputs, int outputs) {
    if (splits[node]) {
      return isUnlimited(node) || outputs <= (long) fanOut * inputs;
    }
    return outputs < inputs || (outputs == inputs && !keepsInput(node));
  }

  /** Whether one input can feed several outputs. */
  public boolean splits(int node) {
    return splits[node];
  }

  /** The most outputs that one input feeds, which may be {@link Hardware#ANY_FAN_OUT}. */
  public int outputsPerInput(int node) {
    if (!splits[node]) {
      return 1;
    }
    return node == source ? Hardware.ANY_FAN_OUT : fanOut;
  }

  /** Whether the input that the node receives can feed no output. */
  public boolean keepsInput(int node) {
    return keepsInput.get(node);
  }

  /** Whether a further input never lets the node feed more. */
  public boolean isUnlimited(int node) {
    return splits[node]
        && (fanOut == Hardware.ANY_FAN_OUT || node == source || fanOut >= network.degree(node));
  }

  /** Whether a node may gain by sending light to a neighbour and taking it straight back. */
  public boolean gainsByRoundTrip(int node, int neighbour) {
    if (!splits[node]) {
      return splits[neighbour];
    }
    // A second input feeds more outputs, or spares some of them the loss of a wide split.
    return !isUnlimited(node) || (splittingLosesPower && node != source);
  }

  /** {@link #canFeed} as a row with a column for each arc, unless the node is unlimited. */
  public Optional<LinearConstraint> balanceRow(int node) {
    if (isUnlimited(node)) {
      return Optional.empty();
    }
    int[] outputs = new int[network.degree(node)];
    int[] inputs = new int[outputs.length * outputsPerInput(node)];
    Arrays.setAll(outputs, i -> network.outArc(node, i));
    Arrays.setAll(inputs, i -> Network.opposite(outputs[i % outputs.length]));
    return Optional.of(new LinearConstraint(inputs, outputs, keepsInput(node) ? 1 : 0));
  }
}
