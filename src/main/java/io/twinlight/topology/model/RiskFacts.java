package io.twinlight.topology.model;

import com.google.common.collect.ImmutableSortedMap;
import io.twinlight.input.BadInputException;
import io.twinlight.network.RiskGroup;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a topology's source says about failures. Its faults and warnings are held back until groups
 * or availabilities are asked for, as they matter to nobody else.
 *
 * @param map whether discs can be laid on the coordinates
 * @param groups those that the file states
 * @param groupRemarks what was found in reading them
 * @param availability that of the links which state one
 */
public record RiskFacts(
    Remarks map, List<RiskGroup> groups, Remarks groupRemarks, Availability availability) {
  /** For a network whose coordinates, if it has any, serve drawings alone. */
  public static final RiskFacts SCHEMATIC =
      withoutGroups(Remarks.refusal("its coordinates are schematic and serve drawings alone"));

  public RiskFacts {
    groups = List.copyOf(groups);
  }

  public static RiskFacts withoutGroups(Remarks map) {
    return new RiskFacts(map, List.of(), Remarks.NONE, Availability.NONE);
  }

  /**
   * What a file says of how often its links are down.
   *
   * @param down the probability, by link
   */
  public record Availability(Map<Integer, Double> down, Remarks remarks) {
    public static final Availability NONE = new Availability(Map.of(), Remarks.NONE);

    public Availability {
      down = ImmutableSortedMap.copyOf(down);
    }
  }

  /** Why something cannot be used, or else what its user should know. */
  public record Remarks(Optional<String> fault, List<String> warnings) {
    public static final Remarks NONE = new Remarks(Optional.empty(), List.of());

    public Remarks {
      warnings = List.copyOf(warnings);
    }

    public static Remarks refusal(String fault) {
      return new Remarks(Optional.of(fault), List.of());
    }

    public static Remarks warning(String warning) {
      return new Remarks(Optional.empty(), List.of(warning));
    }

    /** Throws the fault behind these words, or passes the warnings on. */
    public void raise(String faultPrefix, Consumer<String> listener) {
      if (fault.isPresent()) {
        throw new BadInputException(faultPrefix + fault.get());
      }
      warnings.forEach(listener);
    }
  }
}
