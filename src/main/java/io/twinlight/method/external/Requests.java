package io.twinlight.method.external;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.twinlight.network.Connectivity;
import io.twinlight.network.Network;
import io.twinlight.network.RiskGroup;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Failures;
import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Limit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Writes the protocol's messages for one process, and remembers what that has been told. */
final class Requests {
  /** Bounds the memory of a process in a job on very many networks. */
  static final int MOST_NETWORKS = 256;

  /** A seed must survive a language whose only numbers are doubles. */
  private static final long SEED_MASK = (1L << 53) - 1;

  private static final JsonFactory JSON = new JsonFactory().setRootValueSeparator(null);

  /** By what a network shares with its variants of other costs, least recently used first. */
  private final Map<Connectivity, Sent> networks = new LinkedHashMap<>(16, 0.75f, true);

  private record Sent(int id, Network network, long hash, List<List<RiskGroup>> riskGroups) {}

  /** The lines that ask for a solve, after those of whatever the process lacks for it. */
  byte[] solve(long id, Instance instance, Conditions conditions) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
    try (JsonGenerator json = JSON.createGenerator(bytes)) {
      Network network = instance.network();
      Sent sent = introduce(network, json);
      int riskGroups =
          instance.protection().hasRiskGroups() ? introduce(instance.riskGroups(), sent, json) : -1;
      start("solve", id, json);
      json.writeNumberField("network", sent.id());
      json.writeStringField("source", network.name(instance.session().source()));
      json.writeFieldName("destinations");
      writeNames(instance.session().destinations(), network, json);
      json.writeFieldName("splitters");
      writeNames(instance.splitters().nodes(), network, json);
      json.writeStringField("protection", instance.protection().label());
      if (riskGroups >= 0) {
        json.writeNumberField("risk_groups", riskGroups);
        writeExcused(instance, json);
      }
      json.writeFieldName("taken");
      writeIds(instance.taken().arcs(), json);
      boolean hasOwnCosts = !agree(network, sent.network(), Network::cost);
      if (hasOwnCosts) {
        json.writeFieldName("costs");
        json.writeArray(costs(network), 0, network.arcCount());
      }
      writeLimits(instance.hardware(), json);
      json.writeNumberField(
          "seed", seed(conditions.seed(), hasOwnCosts ? hash(network) : sent.hash(), instance));
      json.writeNumberField("time_limit", conditions.timeLimit().toNanos() / 1e9);
      finish(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private Sent introduce(Network network, JsonGenerator json) throws IOException {
    Sent earlier = networks.get(network.connectivity());
    if (earlier != null && hasSameKm(network, earlier.network())) {
      return earlier;
    }
    if (earlier == null && networks.size() == MOST_NETWORKS) {
      earlier = networks.remove(networks.keySet().iterator().next());
    }
    int id = earlier == null ? networks.size() : earlier.id();
    start("network", id, json);
    json.writeFieldName("nodes");
    writeNames(IntStream.range(0, network.nodeCount()).toArray(), network, json);
    json.writeArrayFieldStart("arcs");
    for (int arc = 0; arc < network.arcCount(); arc++) {
      json.writeStartArray();
      json.writeString(network.name(network.tail(arc)));
      json.writeString(network.name(network.head(arc)));
      json.writeNumber(network.cost(arc));
      json.writeObject(network.hasKm() ? network.km(arc) : null);
      json.writeEndArray();
    }
    json.writeEndArray();
    finish(json);
    Sent sent = new Sent(id, network, hash(network), new ArrayList<>());
    networks.put(network.connectivity(), sent);
    return sent;
  }

  private static int introduce(List<RiskGroup> groups, Sent network, JsonGenerator json)
      throws IOException {
    int id = network.riskGroups().indexOf(groups);
    if (id < 0) {
      id = network.riskGroups().size();
      network.riskGroups().add(groups);
      start("risk_groups", id, json);
      json.writeNumberField("network", network.id());
      json.writeArrayFieldStart("groups");
      for (RiskGroup group : groups) {
        json.writeStartArray();
        json.writeString(group.name());
        writeIds(group.links(), json);
        json.writeEndArray();
      }
      json.writeEndArray();
      finish(json);
    }
    return id;
  }

  private static void writeExcused(Instance instance, JsonGenerator json) throws IOException {
    Failures failures = instance.failures();
    json.writeArrayFieldStart("excused");
    for (Failure group : failures.beyondLinkCuts()) {
      int[] excused = failures.excusedDestinations(group);
      if (excused.length > 0) {
        json.writeStartArray();
        json.writeNumber(group.id());
        writeNames(excused, instance.network(), json);
        json.writeEndArray();
      }
    }
    json.writeEndArray();
  }

  private static void writeLimits(Hardware hardware, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("limits");
    for (Map.Entry<String, Object> limit : limits(hardware).entrySet()) {
      json.writeObjectField(limit.getKey(), limit.getValue());
    }
    json.writeEndObject();
  }

  private static Map<String, Object> limits(Hardware hardware) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Limit limit : hardware.limits()) {
      values.put(
          limit.key(),
          switch (limit) {
            case NON_SPLITTERS -> hardware.nonSplitters().label();
            case FAN_OUT -> hardware.fanOut();
            case REACH -> hardware.reach();
            case POWER_BUDGET -> hardware.powerBudget();
          });
    }
    if (hardware.has(Limit.POWER_BUDGET)) {
      values.put("attenuation", hardware.attenuation());
    }
    return values;
  }

  private static void start(String type, long id, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", type);
    json.writeNumberField("id", id);
  }

  private static void finish(JsonGenerator json) throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private static void writeNames(int[] nodes, Network network, JsonGenerator json)
      throws IOException {
    json.writeStartArray();
    for (int node : nodes) {
      json.writeString(network.name(node));
    }
    json.writeEndArray();
  }

  private static void writeIds(int[] ids, JsonGenerator json) throws IOException {
    json.writeArray(ids, 0, ids.length);
  }

  private static boolean hasSameKm(Network one, Network other) {
    return one.hasKm() == other.hasKm() && (!one.hasKm() || agree(one, other, Network::km));
  }

  @SuppressWarnings("ReferenceEquality") // Most instances have the very network that was sent.
  private static boolean agree(
      Network one, Network other, ToDoubleBiFunction<Network, Integer> value) {
    return one == other
        || IntStream.range(0, one.arcCount())
            .allMatch(arc -> value.applyAsDouble(one, arc) == value.applyAsDouble(other, arc));
  }

  private static double[] costs(Network network) {
    return IntStream.range(0, network.arcCount()).mapToDouble(network::cost).toArray();
  }

  private static long hash(Network network) {
    Hasher hash = Hashing.murmur3_128().newHasher();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      hash.putInt(network.head(arc)).putDouble(network.cost(arc));
    }
    return hash.hash().asLong();
  }

  /** Follows from what the instance holds, so that {@code solve} repeats a row of a sweep. */
  private static long seed(long ofJob, long ofNetwork, Instance instance) {
    Hasher hash = Hashing.murmur3_128().newHasher().putLong(ofJob).putLong(ofNetwork);
    hash.putInt(instance.session().source());
    for (int[] ids :
        List.of(
            instance.session().destinations(),
            instance.splitters().nodes(),
            instance.taken().arcs())) {
      hash.putInt(ids.length);
      Arrays.stream(ids).forEach(hash::putInt);
    }
    return hash.putUnencodedChars(instance.protection().label()).hash().asLong() & SEED_MASK;
  }
}
