package io.twinlight.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Holds the supported Java API to the stored signatures of the last release. */
class SupportedApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/io/twinlight/supported-api.txt");

  /** Also leaves today's list in {@code target/}, to replace the stored one at a release. */
  @Test
  void keepsAllThatTheLastReleaseOffered() throws Exception {
    ApiSignatures released = new ApiSignatures(new TreeSet<>(Files.readAllLines(RELEASED)));
    ApiSignatures current = ApiSignatures.ofManual(Path.of("docs/custom-methods.md"));
    Path target = Files.createDirectories(Path.of("target"));
    Files.write(target.resolve(RELEASED.getFileName()), current.lines());

    assertThat(released.lines()).contains("io.twinlight.method.Method is extensible");
    assertThat(current.lines())
        .as("what a method needs in order to keep within limits")
        .contains(
            "io.twinlight.method.Method has java.util.Set<io.twinlight.problem.Limit> limits()",
            "io.twinlight.problem.Hardware has double reach()",
            "io.twinlight.problem.Limit has java.lang.String key()",
            "io.twinlight.problem.NonSplitters has java.lang.String label()");
    assertThat(released.brokenBy(current)).isEmpty();
  }

  @Test
  void findsEachBreakAndAllowsAdditions() {
    assertThat(asSample(Before.class).brokenBy(asSample(After.class)))
        .containsExactlyInAnyOrder(
            "gone: Sample has int removed()",
            "gone: Sample has int widened()",
            "gone: Sample has java.util.List<java.lang.String> retyped()",
            "gone: Sample has static void nowThrows()",
            "gone: Sample is a java.lang.Cloneable",
            "new: Sample must implement long widened()",
            "new: Sample must implement void demanded()");
  }

  private static ApiSignatures asSample(Class<?> type) {
    return new ApiSignatures(
        new TreeSet<>(
            ApiSignatures.of(List.of(type)).lines().stream()
                .map(line -> line.replace(type.getName(), "Sample"))
                .toList()));
  }

  /** A type as a release had it. */
  public interface Before extends Cloneable {
    int removed();

    int widened();

    List<String> retyped();

    void givenADefault();

    static void nowThrows() {}
  }

  /** That type after careless changes, and two harmless ones. */
  public interface After {
    long widened();

    void demanded();

    default List<Integer> retyped() {
      return List.of();
    }

    default void givenADefault() {}

    default void offered() {}

    static void nowThrows() throws IOException {}
  }
}
