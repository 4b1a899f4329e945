package io.twinlight.trial;

import com.google.common.base.CaseFormat;
import com.google.common.primitives.Primitives;
import io.twinlight.job.Axis;
import io.twinlight.method.Status;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A column of a {@link RowTable}. */
public final class ResultColumn {

  private static final Map<Class<?>, Kind> KINDS =
      Map.of(
          String.class, Kind.TEXT,
          Status.class, Kind.STATUS,
          Integer.class, Kind.INT,
          Long.class, Kind.LONG,
          Double.class, Kind.DOUBLE,
          Boolean.class, Kind.BOOLEAN);
  private static final Map<Object, Kind> LIST_KINDS =
      Map.of(
          String.class,
          Kind.TEXT_LIST,
          Double.class,
          Kind.DOUBLE_LIST,
          NamedArc.class,
          Kind.ARC_LIST);

  private final String name;
  private final Kind kind;
  private final boolean optional;

  private final Function<Object, @Nullable Object> accessor;

  /** What a column holds. */
  public enum Kind {
    TEXT,
    STATUS,
    INT,
    LONG,
    DOUBLE,
    BOOLEAN,
    TEXT_LIST,
    DOUBLE_LIST,
    ARC_LIST
  }

  ResultColumn(RecordComponent component) {
    name = CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, component.getName());
    kind = component.getType() == List.class ? kindOfList(component) : kindOf(component.getType());
    optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    Method method = component.getAccessor();
    accessor =
        row -> {
          try {
            return method.invoke(row);
          } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read the column " + name, e);
          }
        };
  }

  /** The column of an axis, whose value a {@link Labelled} row has among its labels. */
  ResultColumn(Axis<?> axis) {
    name = axis.column();
    kind = kindOf(axis.cellType());
    optional = axis.isOptional();
    accessor = row -> ((Labelled) row).labels().cells().get(name);
  }

  private static Kind kindOf(Class<?> type) {
    return Objects.requireNonNull(
        KINDS.get(Primitives.wrap(type)), () -> "no column holds " + type);
  }

  private static Kind kindOfList(RecordComponent component) {
    Object element = ((ParameterizedType) component.getGenericType()).getActualTypeArguments()[0];
    return Objects.requireNonNull(LIST_KINDS.get(element), () -> "no column holds " + component);
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether a value may be null. */
  public boolean isOptional() {
    return optional;
  }

  public boolean isList() {
    return LIST_KINDS.containsValue(kind);
  }

  /** The value in a row of this column's table. */
  public @Nullable Object valueIn(Object row) {
    return accessor.apply(row);
  }
}
