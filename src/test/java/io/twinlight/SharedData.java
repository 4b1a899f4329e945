package io.twinlight;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Third-party networks and reference results, which lie beside the checkout and not in it. */
public final class SharedData {
  private SharedData() {}

  /** The file or folder under {@code ../shared}. Skips the calling test where it is absent. */
  public static Path path(String relative) {
    Path path = Path.of("..", "shared", relative).toAbsolutePath().normalize();
    assumeTrue(Files.exists(path), () -> "needs third-party data at ../shared/" + relative);
    return path;
  }
}
