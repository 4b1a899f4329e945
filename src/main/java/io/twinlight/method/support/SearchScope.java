package io.twinlight.method.support;

import io.twinlight.problem.Hardware;
import io.twinlight.problem.Instance;
import java.util.stream.Collectors;

/** Words for what may keep a method from a design although the paths exist. */
public final class SearchScope {
  private SearchScope() {}

  /** The end of a sentence, such as {@code within the reach of 900 km}. */
  public static String of(Instance instance) {
    Hardware hardware = instance.hardware();
    if (hardware.isUnlimited()) {
      return "on the free arcs";
    }
    return (instance.taken().isEmpty() ? "" : "on the free arcs ")
        + hardware.limits().stream()
            .map(hardware::describe)
            .collect(Collectors.joining(" and ", "within ", ""));
  }
}
