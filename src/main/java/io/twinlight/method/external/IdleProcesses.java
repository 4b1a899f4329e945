package io.twinlight.method.external;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.twinlight.method.Deadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;

/**
 * The processes in this JVM that wait for work. A sweep makes new method objects for each batch,
 * and these pass their processes on, so there are never more of a method than threads that solve.
 */
final class IdleProcesses {
  /** An executor that outlives a run is never told of its end. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

  private static final ListMultimap<Key, Idle> IDLE = ArrayListMultimap.create();

  static {
    endWhenDue();
  }

  private record Key(ExternalMethod method, boolean isInteractive) {}

  private record Idle(Conversation conversation, Deadline expiry) {}

  private IdleProcesses() {}

  @SuppressWarnings("FutureReturnValueIgnored") // It repeats until the JVM ends.
  private static void endWhenDue() {
    long period = LONGEST_WAIT.toSeconds() / 10;
    Executors.newSingleThreadScheduledExecutor(
            new ThreadFactoryBuilder().setNameFormat("twinlight-idle").setDaemon(true).build())
        .scheduleWithFixedDelay(
            () -> endIf((key, idle) -> idle.expiry().hasPassed()),
            period,
            period,
            TimeUnit.SECONDS);
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> endIf((key, idle) -> true)));
    } catch (IllegalStateException shuttingDown) {
      // Their input closes with the JVM.
    }
  }

  /** The process of this method that has worked last, if one still waits. */
  static Optional<Conversation> take(ExternalMethod method, Conditions conditions) {
    Key key = new Key(method, conditions.isInteractive());
    while (true) {
      Conversation latest;
      synchronized (IDLE) {
        List<Idle> waiting = IDLE.get(key);
        if (waiting.isEmpty()) {
          return Optional.empty();
        }
        latest = waiting.remove(waiting.size() - 1).conversation();
      }
      if (latest.isWaiting()) {
        latest.continueUnder(conditions);
        return Optional.of(latest);
      }
      latest.end();
    }
  }

  /** Keeps a process that can take further work, and ends any other. */
  static void putBack(ExternalMethod method, Conditions conditions, Conversation conversation) {
    if (!conversation.isWaiting()) {
      conversation.end();
      return;
    }
    Idle idle = new Idle(conversation, Deadline.after(LONGEST_WAIT));
    synchronized (IDLE) {
      IDLE.put(new Key(method, conditions.isInteractive()), idle);
    }
  }

  static void end(ExternalMethod method) {
    endIf((key, idle) -> key.method().equals(method));
  }

  private static void endIf(BiPredicate<Key, Idle> isDue) {
    List<Conversation> due = new ArrayList<>();
    synchronized (IDLE) {
      IDLE.entries()
          .removeIf(
              entry ->
                  isDue.test(entry.getKey(), entry.getValue())
                      && due.add(entry.getValue().conversation()));
    }
    due.forEach(Conversation::end);
  }
}
