package io.twinlight.topology.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.twinlight.network.Network;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * A network with what is known about its origin.
 *
 * @param name what results call it
 * @param coordinates where the nodes lie, if that is known
 * @param costRule where the costs come from, in words, such as {@code great-circle km}
 * @param warnings what was changed or assumed in reading it; each names the file
 * @param reading how its file was read, which output folders do not keep
 * @param risks what its source says about failures
 */
public record Topology(
    String name,
    Network network,
    Optional<Coordinates> coordinates,
    String costRule,
    List<String> warnings,
    FileReading reading,
    RiskFacts risks) {

  public Topology {
    warnings = List.copyOf(warnings);
    if (coordinates.isPresent() && coordinates.get().points().size() != network.nodeCount()) {
      throw new IllegalArgumentException("there must be one point for each node of " + name);
    }
  }

  /** A topology that was not read from a user's file. */
  public Topology(
      String name,
      Network network,
      Optional<Coordinates> coordinates,
      String costRule,
      List<String> warnings) {
    this(name, network, coordinates, costRule, warnings, FileReading.NONE, RiskFacts.SCHEMATIC);
  }

  public Topology withRisks(RiskFacts facts) {
    return new Topology(name, network, coordinates, costRule, warnings, reading, facts);
  }

  public Topology withName(String newName) {
    return new Topology(newName, network, coordinates, costRule, warnings, reading, risks);
  }

  /**
   * The SHA-256, in hex, of all that results depend on: the nodes' names and order, and the arcs'
   * ends, order and costs. It takes linear time.
   */
  public String checksum() {
    MessageDigest digest = sha256();
    ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES + Double.BYTES);
    digest.update(buffer.putInt(network.nodeCount()).flip());
    for (String node : network.names()) {
      byte[] bytes = node.getBytes(UTF_8);
      digest.update(buffer.clear().putInt(bytes.length).flip());
      digest.update(bytes);
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      digest.update(buffer.clear().putInt(network.head(arc)).putDouble(network.cost(arc)).flip());
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
