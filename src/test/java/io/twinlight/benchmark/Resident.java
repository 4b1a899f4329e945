package io.twinlight.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The resident memory of a process, as Linux reports it. */
final class Resident {
  private Resident() {}

  static double megabytes() {
    return megabytes(ProcessHandle.current());
  }

  static double megabytes(ProcessHandle process) {
    return megabytes(process, "VmRSS:");
  }

  static double peakMegabytes() {
    return megabytes(ProcessHandle.current(), "VmHWM:");
  }

  private static double megabytes(ProcessHandle process, String key) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith(key))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .findFirst()
          .orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
