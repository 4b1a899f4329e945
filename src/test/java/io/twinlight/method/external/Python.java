package io.twinlight.method.external;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Suppliers;
import io.twinlight.cli.Launched;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The machine's python3, for tests that skip themselves without it. */
public final class Python {
  private static final Supplier<Optional<String>> EXECUTABLE =
      Suppliers.memoize(
          () -> output("import sys; assert sys.version_info >= (3, 9); print(sys.executable)"));

  private static final Supplier<Optional<String>> NETWORKX =
      Suppliers.memoize(() -> output("import importlib.util as u; assert u.find_spec('networkx')"));

  private Python() {}

  /** Its real path, which starts faster than a version manager's wrapper. */
  public static String executable() {
    assumeTrue(EXECUTABLE.get().isPresent(), "this test needs python3, 3.9 or later");
    return EXECUTABLE.get().orElseThrow();
  }

  public static String withNetworkx() {
    String executable = executable();
    assumeTrue(NETWORKX.get().isPresent(), "this test needs NetworkX for python3");
    return executable;
  }

  private static Optional<String> output(String code) {
    try {
      Process python = new ProcessBuilder("python3", "-c", code).redirectErrorStream(true).start();
      String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return python.onExit().join().exitValue() == 0
          ? Optional.of(output.strip())
          : Optional.empty();
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  /** The processes whose ids a method has written into a file, once there are so many. */
  public static List<ProcessHandle> awaitProcesses(Launched driver, Path file, int count)
      throws Exception {
    driver.await(() -> Files.exists(file) && Files.readAllLines(file).size() >= count);
    return processesIn(file);
  }

  /** Those of them that still run. One that has ended, but is not yet reaped, has no command. */
  public static List<ProcessHandle> processesIn(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream())
        .filter(process -> process.info().command().isPresent())
        .toList();
  }

  /**
   * A function that ignores SIGTERM, starts three children that do so too, lists all five processes
   * of the method in a file, and stays in C code that holds the GIL.
   */
  public static String stubbornFunction(Path file) {
    return """
        import itertools, os, signal, subprocess, sys
        def stubborn():
            signal.signal(signal.SIGTERM, signal.SIG_IGN)
            ids = [os.getpid(), os.getppid(), subprocess.Popen(["sleep", "600"]).pid]
            on_linux = sys.platform == "linux"
            ids.append(subprocess.Popen(["sleep", "600"], start_new_session=on_linux).pid)
            orphan = ["sh", "-c", "sleep 600 >&2 & echo $!"]
            ids.append(int(subprocess.check_output(orphan, start_new_session=on_linux)))
            with open(r"%s", "a") as file:
                file.write("".join(f"{each}\\n" for each in ids))
            sum(itertools.repeat(0))
        """
        .formatted(file);
  }
}
