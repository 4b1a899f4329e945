package io.twinlight.input;

import java.util.function.Function;
import java.util.function.Supplier;

/** Adds to a complaint about a value the place where the user wrote it. */
public final class InputErrorContext {
  private InputErrorContext() {}

  /** Runs the step, and puts the place, such as an option's name, before any bad input it finds. */
  public static <T> T on(String place, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw new BadInputException(place + ": " + e.getMessage(), e);
    }
  }

  /** Parses the text that stands at a place. */
  public static <T> T parse(String place, String text, Function<String, T> parser) {
    return on(place, () -> parser.apply(text));
  }
}
