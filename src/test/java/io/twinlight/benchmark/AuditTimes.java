package io.twinlight.benchmark;

import com.google.common.base.Stopwatch;
import io.twinlight.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.io.file.PathUtils;

/** The audit of the paper's designs and of ten times as many, each from the start of its Spark. */
public final class AuditTimes {
  private AuditTimes() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("twinlight-audit");
    try {
      for (int sessions : new int[] {500, 5_000}) {
        String run = folder.resolve("run-" + sessions).toString();
        execute("run", "jobs/paper.yaml", "--set", "sessions=" + sessions, "--out", run);
        Stopwatch clock = Stopwatch.createStarted();
        String said =
            execute(
                "audit", run, "--against", "link,node,pairs", "--cuts", "2.5", "--repair", "12h");
        System.out.printf(
            Locale.ROOT,
            "%s: %.1f s in a heap of %d MB%n",
            said.substring(0, said.indexOf('.')),
            clock.elapsed().toMillis() / 1e3,
            Runtime.getRuntime().maxMemory() >> 20);
      }
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private static String execute(String... command) {
    Cli cli = Cli.run((Object) command);
    if (cli.status() != 0) {
      throw new IllegalStateException(cli.err());
    }
    return cli.out();
  }
}
