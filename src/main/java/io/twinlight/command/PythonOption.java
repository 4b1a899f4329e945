package io.twinlight.command;

import io.twinlight.method.external.MethodFiles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses the interpreter of methods in Python. */
public final class PythonOption {
  @Option(
      names = "--python",
      paramLabel = "PROGRAM",
      description =
          "The interpreter of .py methods. Default: the job's, PYSPARK_PYTHON or python3.")
  private @Nullable String python;

  /** The interpreter, where a path starts at the working directory. */
  public Optional<String> interpreter() {
    return Optional.ofNullable(python).map(MethodFiles::interpreter);
  }

  /** The options {@code --set}, and after them this one in the same form. */
  public List<String> after(List<String> overrides) {
    Stream<String> own =
        interpreter().map(name -> "python='" + name.replace("'", "''") + "'").stream();
    return Stream.concat(overrides.stream(), own).toList();
  }
}
