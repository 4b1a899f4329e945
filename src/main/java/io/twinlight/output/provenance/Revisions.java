package io.twinlight.output.provenance;

import io.twinlight.method.MethodProvider;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The revisions that the rows of one method stem from, in rising order. */
public record Revisions(List<Integer> numbers) implements Serializable {
  public static final Revisions NONE = new Revisions(List.of());

  public Revisions {
    numbers = numbers.stream().distinct().sorted().toList();
  }

  public static Revisions of(int number) {
    return new Revisions(List.of(number));
  }

  public Revisions plus(Revisions others) {
    return new Revisions(Stream.concat(numbers.stream(), others.numbers.stream()).toList());
  }

  public Revisions from(int lowest) {
    return new Revisions(numbers.stream().filter(number -> number >= lowest).toList());
  }

  public boolean hasAnyBefore(int revision) {
    return numbers.stream().anyMatch(number -> number < revision);
  }

  public int highest() {
    return numbers.isEmpty() ? MethodProvider.FIRST_REVISION : numbers.get(numbers.size() - 1);
  }

  public boolean areMixed() {
    return numbers.size() > 1;
  }

  /** Such as "revision 2" or "revisions 1 and 2". */
  public String words() {
    return (areMixed() ? "revisions " : "revision ") + this;
  }

  @Override
  public String toString() {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(" and "));
  }
}
