package io.twinlight.job;

import com.google.common.collect.ImmutableMap;
import io.twinlight.problem.Costs;
import io.twinlight.problem.HardwareParser;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * One setting that a job can vary: its key, parser, default, column, words and part of an id.
 *
 * <p>An axis with a {@linkplain Builder#key key} needs only to be listed by its {@link JobKind}. It
 * is then read, multiplied, stored, written to the rows and kept apart in summaries. Its default
 * adds nothing to an id and is null in rows, so folders from before it stay as they are. An axis
 * without a key gets its value from what is worked out on each network, such as the number of
 * splitters.
 */
public final class Axis<V> {
  private final Builder<V> is;
  private final @Nullable Axis<?> qualifier;

  private Axis(Builder<V> definition, @Nullable Axis<?> qualifier) {
    is = definition;
    this.qualifier = qualifier;
  }

  public static Builder<String> ofText(String column) {
    return ofWords(column, text -> text, text -> text);
  }

  /** The constants of an enum. */
  public static <V> Builder<V> ofChoices(String column, V[] values, Function<V, String> label) {
    return ofWords(column, text -> JobValueParser.oneOf(text, values, label), label);
  }

  public static <V> Builder<V> ofWords(
      String column, Function<String, V> parser, Function<V, String> label) {
    return new Builder<>(column, String.class, parser, label);
  }

  public static Builder<Integer> ofCounts(String column, Function<String, Integer> parser) {
    return new Builder<>(column, Integer.class, parser, count -> count);
  }

  public static Builder<Double> ofNumbers(String column, Function<String, Double> parser) {
    return new Builder<>(column, Double.class, parser, number -> number);
  }

  /** This axis with another as a part of it, whose value follows in brackets where there is one. */
  public Axis<V> qualifiedBy(Axis<?> other) {
    return new Axis<>(is, other);
  }

  /** The axes other than some, in their order. */
  public static List<Axis<?>> others(List<Axis<?>> all, List<Axis<?>> some) {
    return all.stream().filter(axis -> !some.contains(axis)).toList();
  }

  public String column() {
    return is.column;
  }

  /** {@code String}, {@code Integer} or {@code Double}. */
  public Class<?> cellType() {
    return is.cellType;
  }

  public boolean isNumeric() {
    return is.cellType != String.class;
  }

  /** Whether its column can hold null, as it must where older folders lack it. */
  public boolean isOptional() {
    return !is.isInEveryRow;
  }

  /** Whether its default lifts a limit, and so comes last and is the base of the other values. */
  public boolean isLimit() {
    return is.isLimit;
  }

  /**
   * Whether a combination's words leave it out at its default, and a job's tables if all have that.
   */
  boolean isShownOnlyWhereSet() {
    return is.isLimit || is.isRare;
  }

  /** Whether it counts only where that axis is not at its default. */
  boolean dependsOn(Axis<?> other) {
    return other.equals(is.prerequisite);
  }

  /** False where an axis that it depends on is at its default. */
  public boolean appliesTo(Labels labels) {
    return is.prerequisite == null || labels.has(is.prerequisite);
  }

  /** For a column of a table. */
  public String heading() {
    return is.heading;
  }

  /** For an axis of a chart. */
  public String title() {
    return Objects.requireNonNullElse(is.title, is.heading);
  }

  /** Empty where the axis does not apply. */
  public String text(Labels labels) {
    return qualified(plainText(labels), labels);
  }

  /** The value as a part of a title, or empty. */
  public String words(Labels labels) {
    String text = plainText(labels);
    return text.isEmpty() ? "" : qualified(is.words.apply(text), labels);
  }

  /** The value as a part of a file's name. */
  String tag(Labels labels) {
    return is.tagPrefix + text(labels);
  }

  /** The value by column, for a figure's CSV file. */
  Map<String, String> texts(Labels labels) {
    return qualifier == null || qualifier.text(labels).isEmpty()
        ? Map.of(column(), plainText(labels))
        : ImmutableMap.of(column(), plainText(labels), qualifier.column(), qualifier.text(labels));
  }

  public boolean variesIn(Collection<Labels> all) {
    return all.stream().map(this::text).distinct().count() > 1;
  }

  private String plainText(Labels labels) {
    Object cell = labels.cells().get(is.column);
    if (cell == null && isLimit() && isNumeric()) {
      return HardwareParser.UNLIMITED;
    }
    if (cell == null) {
      cell =
          implied()
              .filter(unused -> appliesTo(labels))
              .map(this::cellOf)
              .map(Object.class::cast)
              .orElse("");
    }
    return cell instanceof Double number ? Costs.format(number) : cell.toString();
  }

  private String qualified(String text, Labels labels) {
    String further = qualifier == null ? "" : qualifier.text(labels);
    return further.isEmpty() ? text : text + " (" + further + ")";
  }

  boolean answersTo(String name) {
    return Stream.concat(Stream.of(is.column, is.alias), key().stream())
        .anyMatch(name.strip()::equalsIgnoreCase);
  }

  boolean covers(String column) {
    return is.column.equals(column) || (qualifier != null && qualifier.covers(column));
  }

  public Optional<String> key() {
    return Optional.ofNullable(is.key);
  }

  Optional<V> fallback() {
    return Optional.ofNullable(is.fallback);
  }

  /** Present if a job must give the key. */
  Optional<String> example() {
    return Optional.ofNullable(is.example);
  }

  /** Whether its values draw different sessions, so that their rows make no pairs. */
  public boolean shapesDemand() {
    return is.shapesDemand;
  }

  /** The default, where it is left out of labels, and so of rows and ids. */
  Optional<V> implied() {
    return is.isInIdOfDemand ? Optional.empty() : fallback();
  }

  /** Empty at the default, and where another part of the id already stands for the value. */
  Optional<String> partOfId(Labels labels) {
    return key()
        .filter(key -> !is.isInIdOfDemand && labels.has(this))
        .map(key -> key + "=" + labels.cells().get(is.column));
  }

  V valueOf(Object cellOrText) {
    return is.parser.apply(cellOrText.toString());
  }

  Object cellOf(V value) {
    return is.cell.apply(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Axis<?> that && column().equals(that.column());
  }

  @Override
  public int hashCode() {
    return column().hashCode();
  }

  @Override
  public String toString() {
    return column();
  }

  /** The definition of an axis. What is left out follows from the column's name. */
  public static final class Builder<V> {
    private final String column;
    private final Class<?> cellType;
    private final Function<String, V> parser;
    private final Function<V, ?> cell;
    private @Nullable String key;
    private @Nullable V fallback;
    private @Nullable String example;
    private @Nullable Axis<?> prerequisite;
    private boolean isLimit;
    private boolean isRare;
    private boolean isInEveryRow;
    private boolean isInIdOfDemand;
    private boolean shapesDemand;
    private String alias;
    private String heading;
    private @Nullable String title;
    private UnaryOperator<String> words;
    private String tagPrefix = "";

    private Builder(
        String column, Class<?> cellType, Function<String, V> parser, Function<V, ?> cell) {
      this.column = column;
      this.cellType = cellType;
      this.parser = parser;
      this.cell = cell;
      String name = column.replace('_', ' ');
      alias = column;
      heading = StringUtils.capitalize(name);
      words = text -> name + " " + text;
    }

    /** The job key, such as {@code reach} or {@code section.name}. */
    public Builder<V> key(String name) {
      key = name;
      return this;
    }

    /** The job key that an axis without a {@link #key} comes from, where the names differ. */
    public Builder<V> alias(String name) {
      alias = name;
      return this;
    }

    public Builder<V> byDefault(V value) {
      fallback = value;
      return this;
    }

    /** A limit with its column as its key, which this default lifts. */
    public Builder<V> limit(V lifted) {
      isLimit = true;
      return key(column).byDefault(lifted);
    }

    /** For an axis that most jobs leave out, and then need not hear of. */
    public Builder<V> rarelySet() {
      isRare = true;
      return this;
    }

    /** For an axis that counts only where another is not at its default. */
    public Builder<V> onlyWith(Axis<?> other) {
      prerequisite = other;
      return this;
    }

    /** Makes a job give the key, for which the message suggests this value. */
    public Builder<V> requiredAsIn(String value) {
      example = value;
      return this;
    }

    /** Only for a column that every folder has had. */
    public Builder<V> inEveryRow() {
      isInEveryRow = true;
      return this;
    }

    /** For an axis that released ids have as a part of {@link Demand#identity}. */
    public Builder<V> inIdOfDemand() {
      isInIdOfDemand = true;
      return this;
    }

    /** For an axis whose values draw different sessions. Those are multiplied first. */
    public Builder<V> shapingDemand() {
      shapesDemand = true;
      return this;
    }

    public Builder<V> heading(String text) {
      heading = text;
      return this;
    }

    public Builder<V> title(String text) {
      title = text;
      return this;
    }

    public Builder<V> words(UnaryOperator<String> ofText) {
      words = ofText;
      return this;
    }

    /** Words such as "4 splitters", and the title "Number of splitters". */
    public Builder<V> counting(String noun) {
      return title("Number of " + noun + "s")
          .words(count -> count + " " + noun + (count.equals("1") ? "" : "s"));
    }

    public Builder<V> tagPrefix(String text) {
      tagPrefix = text;
      return this;
    }

    public Axis<V> build() {
      return new Axis<>(this, null);
    }
  }
}
