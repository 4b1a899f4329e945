package io.twinlight.method.external;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.method.MethodProvider;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The Python files and programs among the methods of a job or a command. Immutable.
 *
 * @param byName by the names that the rows have
 * @param contents of their files, by digest. They travel to executors, but a folder has none
 */
public record ExternalMethods(Map<String, ExternalMethod> byName, Map<String, byte[]> contents) {
  public static final ExternalMethods NONE = new ExternalMethods(Map.of(), Map.of());

  public ExternalMethods {
    byName = ImmutableMap.copyOf(byName);
    contents = Map.copyOf(contents);
  }

  public boolean isEmpty() {
    return byName.isEmpty();
  }

  /** These and the others. Of two with one name, the other's counts. */
  public ExternalMethods plus(ExternalMethods others) {
    return new ExternalMethods(union(byName, others.byName), union(contents, others.contents));
  }

  private static <V> Map<String, V> union(Map<String, V> first, Map<String, V> second) {
    return ImmutableMap.<String, V>builder().putAll(first).putAll(second).buildKeepingLast();
  }

  public ExternalMethods only(Collection<String> names) {
    return new ExternalMethods(Maps.filterKeys(byName, names::contains), contents);
  }

  /** Why rows of these methods, which both sides have, would be of two versions. */
  public List<String> changesSince(ExternalMethods earlier, Collection<String> names) {
    List<String> changes = new ArrayList<>();
    for (String name : names) {
      ExternalMethod before = earlier.byName.get(name);
      ExternalMethod now = byName.get(name);
      List<String> differences = List.of();
      if (before != null && now != null) {
        differences = now.changesSince(before);
      } else if (before != null || now != null) {
        differences = List.of("it was %s and is now %s".formatted(origin(before), origin(now)));
      }
      differences.forEach(
          each -> changes.add("the method %s has changed: %s".formatted(name, each)));
    }
    return changes;
  }

  private static String origin(@Nullable ExternalMethod method) {
    return method == null ? "a Java class" : method.origin();
  }

  /** For each method, words that differ between any two versions of it. */
  public Map<String, String> versions() {
    return Maps.transformValues(byName, ExternalMethod::version);
  }

  /**
   * Offers them to a sweep. What they print goes to the log, and Python runs on copies of the files
   * alone, so that it imports nothing of the user's that has no digest.
   */
  public MethodCatalogue addTo(MethodCatalogue others, long seed, Duration timeLimit) {
    return addTo(
        others,
        name -> new Conditions(seed, timeLimit, false, LoggerFactory.getLogger(name)::info));
  }

  /** Offers them to a person, who sees what they print. They run where their files are. */
  public MethodCatalogue addTo(
      MethodCatalogue others, long seed, Duration timeLimit, Consumer<String> prints) {
    return addTo(others, name -> new Conditions(seed, timeLimit, true, prints));
  }

  private MethodCatalogue addTo(MethodCatalogue others, Function<String, Conditions> conditions) {
    List<MethodProvider> providers = new ArrayList<>();
    byName.forEach(
        (name, method) ->
            providers.add(new ExternalProvider(name, method, contents, conditions.apply(name))));
    return others.plus(providers);
  }

  /** Ends those of their processes in this JVM that wait for further work. */
  public void endProcesses() {
    byName.values().forEach(IdleProcesses::end);
  }

  /** The digests stand for the contents. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExternalMethods that && byName.equals(that.byName);
  }

  @Override
  public int hashCode() {
    return byName.hashCode();
  }
}
