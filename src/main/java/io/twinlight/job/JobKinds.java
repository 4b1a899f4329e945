package io.twinlight.job;

import com.google.common.collect.ImmutableList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The kinds of job that {@code META-INF/services} lists. */
public final class JobKinds {
  private static final List<JobKind> ALL =
      ImmutableList.copyOf(ServiceLoader.load(JobKind.class, JobKind.class.getClassLoader()));

  private JobKinds() {}

  public static List<JobKind> all() {
    return ALL;
  }

  /** The first kind whose section is there, or else the one that has none. */
  static JobKind chosenBy(Predicate<String> hasSection) {
    return Stream.concat(
            ALL.stream().filter(kind -> kind.section().filter(hasSection).isPresent()),
            ALL.stream().filter(kind -> kind.section().isEmpty()))
        .findFirst()
        .orElseThrow();
  }

  /** The keys of a kind's axes, and its further ones. */
  static List<String> keysOf(JobKind kind) {
    return Stream.concat(
            kind.axes().stream().flatMap(axis -> axis.key().stream()), kind.otherKeys().stream())
        .toList();
  }

  /** A kind's own axes in the order in which a job multiplies them. */
  static List<Axis<?>> inProductOrder(JobKind kind) {
    return kind.ownAxes().stream()
        .sorted(Comparator.comparing(axis -> !axis.shapesDemand()))
        .toList();
  }
}
