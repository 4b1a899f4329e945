package io.twinlight.kind.planning.planner;

import io.twinlight.wavelength.BlockingCause;
import io.twinlight.wavelength.Decision;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What becomes of each session of a set, in the set's order. Each design has been verified. */
public record Plan(List<Decision> decisions) {
  public Plan {
    decisions = List.copyOf(decisions);
  }

  /** Empty for a session that is left out. */
  public Optional<Decision.Accepted> carrying(int session) {
    return decisions.get(session) instanceof Decision.Accepted accepted
        ? Optional.of(accepted)
        : Optional.empty();
  }

  /** The places of the sessions that have a design. */
  public IntStream carried() {
    return IntStream.range(0, decisions.size()).filter(session -> carrying(session).isPresent());
  }

  public Stream<Decision.Accepted> accepted() {
    return decisions.stream()
        .filter(Decision.Accepted.class::isInstance)
        .map(Decision.Accepted.class::cast);
  }

  public long leftOut(BlockingCause cause) {
    return Collections.frequency(decisions, new Decision.Blocked(cause));
  }

  public int wavelengthsUsed() {
    return accepted().mapToInt(each -> each.wavelength() + 1).max().orElse(0);
  }

  public double totalCost() {
    return accepted().mapToDouble(Decision.Accepted::cost).sum();
  }
}
