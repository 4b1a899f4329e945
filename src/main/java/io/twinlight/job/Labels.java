package io.twinlight.job;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value on each of some axes, as its column holds it. Rows carry their labels, and whatever is
 * grouped is grouped by them, so that an axis is kept apart unless it is pooled on purpose.
 *
 * @param cells by column. An axis has none if it does not apply, or is {@linkplain Axis#implied
 *     implied}
 */
public record Labels(Map<String, Object> cells) implements Serializable {
  public static final Labels NONE = new Labels(Map.of());

  public Labels {
    cells = ImmutableMap.copyOf(cells);
  }

  /** The value on an axis that must apply. */
  public <V> V get(Axis<V> axis) {
    return find(axis).orElseThrow(() -> new IllegalArgumentException(this + " lacks " + axis));
  }

  public <V> Optional<V> find(Axis<V> axis) {
    return Optional.ofNullable(cells.get(axis.column())).map(axis::valueOf).or(axis::implied);
  }

  /** Whether the axis applies and is not at an {@linkplain Axis#implied implied} default. */
  public boolean has(Axis<?> axis) {
    return cells.containsKey(axis.column());
  }

  public <V> Labels with(Axis<V> axis, @Nullable V value) {
    return value == null || axis.implied().equals(Optional.of(value))
        ? without(List.of(axis))
        : with(new Labels(Map.of(axis.column(), axis.cellOf(value))));
  }

  /** These labels and the others, which win. */
  public Labels with(Labels others) {
    return new Labels(
        ImmutableMap.<String, Object>builder()
            .putAll(cells)
            .putAll(others.cells)
            .buildKeepingLast());
  }

  public Labels only(List<Axis<?>> axes) {
    return new Labels(Maps.filterKeys(cells, column -> covers(axes, column)));
  }

  public Labels without(List<Axis<?>> axes) {
    return new Labels(Maps.filterKeys(cells, column -> !covers(axes, column)));
  }

  private static boolean covers(List<Axis<?>> axes, String column) {
    return axes.stream().anyMatch(axis -> axis.covers(column));
  }

  /** The values on these axes, as a part of a title. */
  public String words(List<Axis<?>> axes) {
    return axes.stream()
        .map(axis -> axis.words(this))
        .filter(words -> !words.isEmpty())
        .collect(joining(", "));
  }

  /** The values on these axes by column, for a figure's CSV file. */
  public Map<String, String> texts(List<Axis<?>> axes) {
    Map<String, String> texts = new LinkedHashMap<>();
    axes.forEach(axis -> texts.putAll(axis.texts(this)));
    return texts;
  }

  /** The parts of the name of a file of some sort, for the values on these axes. */
  public List<String> tags(String sort, List<Axis<?>> axes) {
    return Stream.concat(Stream.of(sort), axes.stream().map(axis -> axis.tag(this))).toList();
  }

  /** Each choice of one from every list, with the last list varying fastest. */
  static List<Labels> product(List<List<Labels>> factors) {
    return Lists.cartesianProduct(factors).stream()
        .map(values -> values.stream().reduce(NONE, Labels::with))
        .toList();
  }

  /** The groups of items that have equal labels, in the order of their first items. */
  public static <T> List<List<T>> group(Collection<T> items, Function<T, Labels> labels) {
    return List.copyOf(
        items.stream().collect(groupingBy(labels, LinkedHashMap::new, toList())).values());
  }

  /** Sorted, as the order of the cells does not survive the way to another JVM. */
  @Override
  public String toString() {
    return new TreeMap<>(cells).toString();
  }
}
