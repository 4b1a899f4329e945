package io.twinlight.check;

import io.twinlight.network.Network;
import io.twinlight.problem.Design;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Checks that no arc carries a wavelength twice. It shares nothing with the planners. */
public final class ClashCheck {
  private final Network network;
  private final Map<Channel, Integer> holders = new HashMap<>();

  private record Channel(int arc, int wavelength) {}

  public ClashCheck(Network network) {
    this.network = network;
  }

  /** Adds a session's design, and describes its first clash with an earlier one. */
  public Optional<String> add(int session, Design design, int wavelength) {
    for (int arc : design.arcs()) {
      Integer holder = holders.putIfAbsent(new Channel(arc, wavelength), session);
      if (holder != null) {
        return Optional.of(
            "sessions %s and %s both hold wavelength %s on %s"
                .formatted(holder, session, wavelength, network.arcName(arc)));
      }
    }
    return Optional.empty();
  }
}
