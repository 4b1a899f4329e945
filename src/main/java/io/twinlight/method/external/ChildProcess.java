package io.twinlight.method.external;

import com.google.common.collect.EvictingQueue;
import com.google.common.collect.Iterables;
import com.google.common.util.concurrent.Uninterruptibles;
import io.twinlight.method.Deadline;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/**
 * A process with which lines are exchanged. Threads of its own read both of its outputs, so it
 * never waits to print, and the caller never waits beyond its time.
 */
final class ChildProcess {
  private static final int LONGEST_REPLY = 1 << 24;
  private static final int LONGEST_PRINT = 8192;
  private static final int PRINTS_KEPT = 12;
  private static final Duration POLL = Duration.ofMillis(100);
  private static final Duration TIME_TO_END = Duration.ofSeconds(1);

  private final Process process;
  private final BlockingQueue<Optional<String>> replies = new ArrayBlockingQueue<>(1);
  private final Queue<String> latestPrints = EvictingQueue.create(PRINTS_KEPT);
  private final Thread replyReader;
  private final Thread printReader;
  private volatile Consumer<String> prints;

  ChildProcess(ProcessBuilder command, Consumer<String> prints) throws IOException {
    this.prints = prints;
    process = command.start();
    replyReader = started("twinlight-replies", this::readReplies);
    printReader = started("twinlight-prints", this::readPrints);
  }

  private static Thread started(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void readReplies() {
    LineReader lines = new LineReader(process.getInputStream(), LONGEST_REPLY);
    try {
      Optional<String> line;
      do {
        line = Optional.ofNullable(lines.next());
        replies.put(line);
      } while (line.isPresent());
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }

  private void readPrints() {
    LineReader lines = new LineReader(process.getErrorStream(), LONGEST_PRINT);
    for (String line = lines.next(); line != null; line = lines.next()) {
      synchronized (latestPrints) {
        latestPrints.add(line);
      }
      prints.accept(line);
    }
  }

  void sendPrintsTo(Consumer<String> other) {
    prints = other;
  }

  /** The last few lines of its standard error since the previous call. */
  List<String> takeLatestPrints() {
    synchronized (latestPrints) {
      List<String> latest = List.copyOf(latestPrints);
      latestPrints.clear();
      return latest;
    }
  }

  /** Returns false if the process no longer reads. */
  boolean send(byte[] lines) {
    try {
      process.getOutputStream().write(lines);
      process.getOutputStream().flush();
      return true;
    } catch (IOException closed) {
      return false;
    }
  }

  /** The next line of its standard output, or empty if there will be none. */
  Optional<String> receive(Deadline deadline) throws InterruptedException, TimeoutException {
    while (true) {
      // A child of its own may keep the output open, so the end of that is not enough to go by.
      boolean wasAlive = process.isAlive();
      long wait = Math.min(POLL.toNanos(), deadline.remaining().toNanos());
      Optional<String> line = replies.poll(wait, TimeUnit.NANOSECONDS);
      if (line != null) {
        return line;
      } else if (!wasAlive) {
        return Optional.empty();
      } else if (deadline.hasPassed()) {
        throw new TimeoutException();
      }
    }
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Closes its input, and kills what does not end at that. Gives its own exit status, if any. */
  OptionalInt end() {
    List<ProcessHandle> descendants = descendants();
    closeInput();
    boolean ended = awaitExit();
    kill(descendants);
    return ended ? OptionalInt.of(process.exitValue()) : OptionalInt.empty();
  }

  /** Ends it and its descendants. Any thread may call this, at any time. */
  void kill() {
    kill(descendants());
  }

  private void kill(List<ProcessHandle> known) {
    // SIGTERM comes first, as at that the adapter's supervisor kills even children that are new.
    process.toHandle().destroy();
    awaitExit();
    List<ProcessHandle> latest = descendants();
    process.toHandle().destroyForcibly();
    Iterables.concat(known, latest).forEach(ProcessHandle::destroyForcibly);
    awaitExit();
    replyReader.interrupt();
    Uninterruptibles.joinUninterruptibly(printReader, TIME_TO_END);
  }

  /** The id of a process that has ended may be another's by now. */
  private List<ProcessHandle> descendants() {
    return process.isAlive() ? process.descendants().toList() : List.of();
  }

  private void closeInput() {
    try {
      process.getOutputStream().close();
    } catch (IOException brokenPipe) {
      // It has stopped reading, which is what closing asks for.
    }
  }

  private boolean awaitExit() {
    boolean interrupted = Thread.interrupted();
    try {
      return process.waitFor(TIME_TO_END.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
      return false;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
