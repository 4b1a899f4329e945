package io.twinlight.spark.sweep;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import io.twinlight.method.Deadline;
import io.twinlight.method.Method;
import io.twinlight.method.Outcome;
import io.twinlight.method.heuristic.Dsh;
import io.twinlight.network.Network;
import io.twinlight.problem.Instance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/**
 * DSH, unless a test has left other orders for the session's source. The orders lie in a folder
 * that is the name of one of the network's nodes, which lets them reach any JVM.
 */
public final class ScriptedMethod implements Method {
  public static final int REVISION = 7;
  static final int CRASH_STATUS = 134;
  static final String SOLVES = "solves";
  static final String HANGING = "hanging";

  private final Dsh dsh = new Dsh();

  @Override
  public int revision() {
    return REVISION;
  }

  @Override
  public String name() {
    return "scripted";
  }

  @Override
  public Outcome solve(Instance instance, Deadline deadline) {
    Network network = instance.network();
    String folder =
        network.names().stream().filter(name -> name.startsWith("/")).findAny().orElse(null);
    try {
      return folder == null
          ? dsh.solve(instance, deadline)
          : obey(Path.of(folder), network.name(instance.session().source()), instance, deadline);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Outcome obey(Path folder, String source, Instance instance, Deadline deadline)
      throws IOException {
    Files.writeString(folder.resolve(SOLVES), ".", CREATE, APPEND);
    if (Files.exists(folder.resolve(source + ".throw"))) {
      throw new IllegalStateException("ordered to throw");
    }
    if (Files.exists(folder.resolve(source + ".timeout"))) {
      return Outcome.timeout();
    }
    if (Files.exists(folder.resolve(source + ".stop"))) {
      return Outcome.stopped(dsh.solve(instance, deadline).design().orElseThrow());
    }
    if (Files.exists(folder.resolve(source + ".crash"))) {
      Runtime.getRuntime().halt(CRASH_STATUS);
    }
    if (Files.exists(folder.resolve(source + ".hang"))) {
      Files.writeString(
          folder.resolve(HANGING), ProcessHandle.current().pid() + "\n", CREATE, APPEND);
      while (Files.exists(folder.resolve(source + ".hang")) && !deadline.hasPassed()) {
        LockSupport.parkNanos(10_000_000);
      }
    }
    return dsh.solve(instance, deadline);
  }
}
