package io.twinlight.method;

import io.twinlight.problem.Limit;
import io.twinlight.problem.Protection;
import java.util.Optional;
import java.util.Set;

/** A method of Twinlight's own, which says all that it can do in {@link #capabilities}. */
public interface BuiltInMethod extends Method {
  @Override
  Capabilities capabilities();

  @Override
  default Set<Protection> protections() {
    return capabilities().protections();
  }

  @Override
  default Optional<String> refusal(Protection protection) {
    return capabilities().statedRefusal(protection);
  }

  @Override
  default boolean avoidsTakenArcs() {
    return capabilities().avoidsTakenArcs();
  }

  @Override
  default Set<Limit> limits() {
    return capabilities().limits();
  }
}
