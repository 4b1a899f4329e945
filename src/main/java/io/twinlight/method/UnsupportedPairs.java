package io.twinlight.method;

import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import io.twinlight.input.MessageText;
import io.twinlight.method.Capabilities.Requirements;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pairs of method and combination that a job with {@code unsupported: skip} leaves out. */
public final class UnsupportedPairs {

  private final List<Omission> omissions;
  private final ImmutableSetMultimap<String, String> combinationsByMethod;

  /**
   * A method, and where it is left out for one reason.
   *
   * @param reason the rest of a sentence about the method
   * @param combinations by id, also those that are not in the grid as they have no method left
   */
  public record Omission(String method, String reason, List<String> combinations) {
    public Omission {
      combinations = List.copyOf(combinations);
    }

    public String describe() {
      return "%s on %s, as it %s"
          .formatted(method, MessageText.count(combinations.size(), "combination"), reason);
    }
  }

  public UnsupportedPairs(List<Omission> omissions) {
    this.omissions = List.copyOf(omissions);
    combinationsByMethod =
        omissions.stream()
            .collect(
                ImmutableSetMultimap.flatteningToImmutableSetMultimap(
                    Omission::method, each -> each.combinations().stream()));
  }

  /**
   * The pairs in which the method does not meet the requirements of the combination.
   *
   * @param combinations for a method, the ids of those that are meant for it, by what they require
   */
  public static UnsupportedPairs among(
      List<String> methods,
      Function<String, Multimap<Requirements, String>> combinations,
      MethodCatalogue catalogue) {
    List<Omission> found = new ArrayList<>();
    for (String method : methods) {
      Capabilities capabilities = catalogue.provider(method).capabilities();
      Multimap<Requirements, String> ids = combinations.apply(method);
      for (Requirements asked : ids.keySet()) {
        capabilities
            .shortfall(asked)
            .ifPresent(
                reason -> found.add(new Omission(method, reason, List.copyOf(ids.get(asked)))));
      }
    }
    return joined(found.stream(), (method, id) -> true);
  }

  /**
   * These pairs and the others.
   *
   * @param runs takes a method and an id, and keeps out a pair that has rows all the same
   */
  public UnsupportedPairs plus(UnsupportedPairs others, BiPredicate<String, String> runs) {
    return joined(Stream.concat(omissions.stream(), others.omissions.stream()), runs.negate());
  }

  /** Makes one omission of all that have the same method and reason. */
  private static UnsupportedPairs joined(Stream<Omission> all, BiPredicate<String, String> stays) {
    Multimap<List<String>, String> ids = LinkedHashMultimap.create();
    all.forEach(
        each ->
            each.combinations().stream()
                .filter(id -> stays.test(each.method(), id))
                .forEach(id -> ids.put(List.of(each.method(), each.reason()), id)));
    return new UnsupportedPairs(
        ids.keySet().stream()
            .map(key -> new Omission(key.get(0), key.get(1), List.copyOf(ids.get(key))))
            .toList());
  }

  public List<Omission> omissions() {
    return omissions;
  }

  public boolean includes(String method, String combinationId) {
    return combinationsByMethod.containsEntry(method, combinationId);
  }

  /** Why a method is left out of a combination, as the rest of a sentence about it. */
  public Optional<String> reason(String method, String combinationId) {
    return omissions.stream()
        .filter(each -> each.method().equals(method) && each.combinations().contains(combinationId))
        .map(Omission::reason)
        .findFirst();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnsupportedPairs that && omissions.equals(that.omissions);
  }

  @Override
  public int hashCode() {
    return omissions.hashCode();
  }
}
