package io.twinlight.benchmark;

import com.google.common.base.Stopwatch;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.sun.management.GarbageCollectionNotificationInfo;
import io.twinlight.cli.Cli;
import io.twinlight.cli.Launched;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import javax.management.Notification;
import javax.management.NotificationEmitter;
import javax.management.openmbean.CompositeData;

/**
 * Times {@code run} from the job file to the report for some DSH rows on USNET and for ten times as
 * many, each in a new JVM with a heap of 2 GB. Reads resident memory from Linux's {@code /proc}.
 *
 * <p>Argument: the smaller number of rows (1000000).
 */
public final class RowScaling {
  private static final int FACTOR = 10;

  private RowScaling() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    long rows = args.length == 0 ? 1_000_000 : Long.parseLong(args[0]);
    double few = secondsFor(rows);
    double many = secondsFor(FACTOR * rows);
    System.out.printf(
        Locale.ROOT, "%d times the rows take %.1f times as long%n", FACTOR, many / few);
  }

  private static double secondsFor(long rows) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("twinlight-benchmark");
    ProcessBuilder jvm =
        new ProcessBuilder(
            Launched.java().toString(),
            "@conf/jvm.options",
            "-Xmx2g",
            "-XX:+UseParallelGC", // As the launcher does.
            "-Dlog4j2.configurationFile=conf/log4j2.properties",
            Measured.class.getName(),
            folder.toString(),
            Long.toString(rows / PaperSweeps.COMBINATIONS));
    jvm.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    try {
      Stopwatch clock = Stopwatch.createStarted();
      Process process = jvm.redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String memory = process.inputReader().readLine();
      if (process.waitFor() != 0 || !Files.exists(folder.resolve("report.html"))) {
        throw new IllegalStateException("the run of " + rows + " rows did not reach its report");
      }
      double seconds = clock.elapsed().toMillis() / 1e3;
      System.out.printf(Locale.ROOT, "%,11d rows: %.1f s, %s%n", rows, seconds, memory);
      return seconds;
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** One run, which prints its peak memory. */
  static final class Measured {
    private static final AtomicLong HEAP_AFTER_COLLECTION = new AtomicLong();

    private Measured() {}

    public static void main(String[] args) throws IOException {
      for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
        ((NotificationEmitter) collector)
            .addNotificationListener((event, unused) -> noteHeap(event), null, null);
      }
      Cli cli =
          Cli.run(
              "run",
              PaperSweeps.JOB,
              "--out",
              args[0],
              "--set",
              "methods=[dsh]",
              "--set",
              "sessions=" + args[1]);
      if (cli.status() != 0) {
        System.err.print(cli.err());
      }
      System.out.printf(
          "at most %d MB resident and %d MB of heap after a collection%n",
          peakResidentKilobytes() >> 10, HEAP_AFTER_COLLECTION.get() >> 20);
      System.exit(cli.status());
    }

    private static void noteHeap(Notification event) {
      var pools =
          GarbageCollectionNotificationInfo.from((CompositeData) event.getUserData())
              .getGcInfo()
              .getMemoryUsageAfterGc();
      long used =
          ManagementFactory.getMemoryPoolMXBeans().stream()
              .filter(pool -> pool.getType() == MemoryType.HEAP)
              .map(MemoryPoolMXBean::getName)
              .mapToLong(name -> pools.get(name).getUsed())
              .sum();
      HEAP_AFTER_COLLECTION.accumulateAndGet(used, Math::max);
    }

    private static long peakResidentKilobytes() throws IOException {
      return Files.readAllLines(Path.of("/proc/self/status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .findFirst()
          .orElseThrow();
    }
  }
}
