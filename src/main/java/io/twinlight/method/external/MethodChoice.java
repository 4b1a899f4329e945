package io.twinlight.method.external;

import java.util.List;

/**
 * The methods that a user has chosen. Closing it ends the processes that they have left waiting.
 *
 * @param names as the rows have them, in the user's order
 * @param external those of them that are no Java class
 */
public record MethodChoice(List<String> names, ExternalMethods external, List<String> warnings)
    implements AutoCloseable {
  @Override
  public void close() {
    external.endProcesses();
  }
}
