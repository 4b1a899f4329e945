package io.twinlight.spark.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.util.concurrent.Uninterruptibles;
import io.twinlight.job.Grid;
import io.twinlight.trial.DetailRow;
import io.twinlight.trial.SweepRow;
import io.twinlight.trial.WarmUp;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A {@link TimeBoxedBatchRunner} in a process of its own. The two sides talk through files, since a
 * method or a dying JVM may print anything.
 */
final class ChildJvm {
  private static final String ORDER = "order";
  private static final String ROWS = "rows";
  private static final String LOG = "log";
  private static final Duration POLL = Duration.ofMillis(25);

  private ChildJvm() {}

  /**
   * How a child ended.
   *
   * @param cause the exit status, and the JVM's own diagnosis if it gave one
   */
  record Exit(long rows, int status, String cause) {

    /** A method that calls {@code System.exit(0)} on the first row has not ended cleanly. */
    boolean isClean() {
      return status == 0 && rows > 0;
    }
  }

  static Exit run(
      Grid grid,
      Batch batch,
      Duration timeBox,
      WarmUp warmUp,
      RowSink sink,
      BooleanSupplier cancelled) {
    try {
      Path folder = Files.createTempDirectory("twinlight-child");
      try {
        Kryo kryo = SweepCodec.newKryo();
        try (Output order = new Output(Files.newOutputStream(folder.resolve(ORDER)))) {
          kryo.writeObject(order, grid);
          kryo.writeObject(order, batch);
        }
        int status = await(start(folder, timeBox, warmUp), cancelled);
        long rows = cancelled.getAsBoolean() ? 0 : readRows(folder, kryo, sink);
        return new Exit(rows, status, "exit status " + status + diagnosis(folder));
      } finally {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot solve in a separate JVM: " + e.getMessage(), e);
    }
  }

  private static Process start(Path folder, Duration timeBox, WarmUp warmUp) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.matches("-D.*|-Xss.*|--(add-opens|enable-native-access)=.*"))
        .forEach(command::add);
    command.addAll(
        List.of(
            "-Xmx" + Runtime.getRuntime().maxMemory(),
            "-XX:+UseSerialGC",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:ErrorFile=" + folder.resolve("crash.log"),
            "-Djava.io.tmpdir=" + folder, // The solver's unpacked libraries go with the folder.
            ChildJvm.class.getName(),
            folder.toString(),
            timeBox.toString(),
            warmUp.name()));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("CLASSPATH", classPath());
    return builder.redirectErrorStream(true).redirectOutput(folder.resolve(LOG).toFile()).start();
  }

  /** Spark's own jars, and those that it has fetched for this application. */
  private static String classPath() {
    List<String> entries = new ArrayList<>(List.of(System.getProperty("java.class.path")));
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    for (; loader != null; loader = loader.getParent()) {
      if (loader instanceof URLClassLoader jars) {
        for (URL jar : jars.getURLs()) {
          entries.add(URI.create(jar.toString().replace(" ", "%20")).getSchemeSpecificPart());
        }
      }
    }
    return String.join(File.pathSeparator, entries);
  }

  private static int await(Process child, BooleanSupplier cancelled) {
    while (child.isAlive()) {
      if (cancelled.getAsBoolean()) {
        child.destroyForcibly();
      }
      Uninterruptibles.sleepUninterruptibly(POLL);
    }
    return child.exitValue();
  }

  private static long readRows(Path folder, Kryo kryo, RowSink sink) throws IOException {
    if (!Files.exists(folder.resolve(ROWS))) { // No row is to blame for a JVM that cannot start.
      throw new IOException(new String(Files.readAllBytes(folder.resolve(LOG)), UTF_8).strip());
    }
    long rows = 0;
    try (Input input = new Input(Files.newInputStream(folder.resolve(ROWS)))) {
      while (!input.eof()) {
        Object next = kryo.readClassAndObject(input);
        if (next instanceof DetailRow step) {
          sink.log(step);
        } else {
          sink.accept((SweepRow) next, input.readLong());
          rows++;
        }
      }
      return rows;
    } catch (KryoException cutOffByTheCrash) {
      return rows;
    }
  }

  /** The line in which the JVM names the signal that ended it, such as SIGSEGV. */
  private static String diagnosis(Path folder) throws IOException {
    return new String(Files.readAllBytes(folder.resolve(LOG)), UTF_8)
        .lines()
        .filter(line -> line.startsWith("#  SIG"))
        .map(line -> " (" + line.substring(3).replaceFirst(" .*", "") + ")")
        .findFirst()
        .orElse("");
  }

  /** The child's side. It ends with its parent, which holds the other end of standard input. */
  public static void main(String[] args) throws IOException {
    Thread watch = new Thread(ChildJvm::haltWithParent);
    watch.setDaemon(true);
    watch.start();
    Path folder = Path.of(args[0]);
    Kryo kryo = SweepCodec.newKryo();
    Grid grid;
    Batch batch;
    try (Input order = new Input(Files.newInputStream(folder.resolve(ORDER)))) {
      grid = kryo.readObject(order, Grid.class);
      batch = kryo.readObject(order, Batch.class);
    }
    try (Output rows = new Output(Files.newOutputStream(folder.resolve(ROWS)))) {
      RowSink sink = new RowFile(kryo, rows);
      TimeBoxedBatchRunner.work(
          grid, batch, Duration.parse(args[1]), WarmUp.valueOf(args[2]), sink, () -> false);
    }
    grid.external().endProcesses();
    Runtime.getRuntime().halt(0);
  }

  /** Where the child leaves its rows, each as soon as it is made. */
  private record RowFile(Kryo kryo, Output output) implements RowSink {
    @Override
    public void accept(SweepRow row, long nanos) {
      kryo.writeClassAndObject(output, row);
      output.writeLong(nanos);
      output.flush();
    }

    @Override
    public void log(DetailRow step) {
      kryo.writeClassAndObject(output, step);
    }
  }

  private static void haltWithParent() {
    try {
      System.in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }
}
