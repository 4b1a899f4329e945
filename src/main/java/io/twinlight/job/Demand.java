package io.twinlight.job;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;

/** What a combination asks of each method: so many units of work, each of which gives a row. */
public interface Demand {
  long size();

  /**
   * Tells this demand from others on the same network, whatever its size.
   *
   * @param labels the combination's
   */
  String identity(Labels labels);

  /** Where it comes from, such as "a sessions file". One job has one origin. */
  String origin();

  /** Its values on the axes that have no key. */
  Labels labels();

  /** A combination's words for the axes of its kind, with what else tells this demand apart. */
  default List<String> describe(List<String> axisWords) {
    return axisWords;
  }

  /** Whether a method may find arcs taken. */
  boolean takesArcs();

  /** Whether its sessions come and go, and each has one destination. */
  default boolean isUnicastTraffic() {
    return false;
  }

  /** Whether the links' km decide its rows, whatever the hardware is. */
  default boolean needsLengths() {
    return false;
  }

  /** What a unit's id needs, beyond the combination's and its index, to name that one unit. */
  default String idSuffix(long unit) {
    return "";
  }

  /**
   * What the user calls each unit, which is empty for one without a name, or nothing if none has
   * one. A name is no part of an id.
   */
  default List<String> unitNames() {
    return List.of();
  }

  /** How a unit that this demand has in common with an earlier one of its id has changed. */
  default Optional<String> conflictWith(Demand earlier) {
    return Optional.empty();
  }

  /** Present if finished rows may call for more. */
  default Optional<Growth> growth() {
    return Optional.empty();
  }

  /** How a demand grows until its figures reach a precision. */
  record Growth(double precision, long mostUnits, LongFunction<Demand> toSize) {}
}
