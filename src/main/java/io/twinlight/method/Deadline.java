package io.twinlight.method;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The moment by which a method must return. Another thread may bring it forward to now. */
public final class Deadline {
  /** Keeps sums of nanoseconds far from overflow. */
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final long endNanos;
  private volatile boolean cancelled;
  private @Nullable Runnable interrupter;

  private Deadline(Duration limit) {
    endNanos = System.nanoTime() + (limit.compareTo(LONGEST) < 0 ? limit : LONGEST).toNanos();
  }

  public static Deadline after(Duration limit) {
    return new Deadline(limit);
  }

  public static Deadline never() {
    return new Deadline(LONGEST);
  }

  public boolean hasPassed() {
    return cancelled || endNanos - System.nanoTime() <= 0;
  }

  /** The time left, which is zero once the deadline has passed. */
  public Duration remaining() {
    return Duration.ofNanos(cancelled ? 0 : Math.max(0, endNanos - System.nanoTime()));
  }

  /**
   * Ends the time at once, and interrupts work under {@link #interruptibly}. A native solver can
   * miss a signal that comes just as it starts, so repeat the call until the method has returned.
   */
  public synchronized void cancel() {
    cancelled = true;
    if (interrupter != null) {
      interrupter.run();
    }
  }

  /** Runs work that cannot poll this deadline, such as a native solve, with a way to stop it. */
  public <T> T interruptibly(Supplier<T> work, Runnable interrupt) {
    setInterrupter(interrupt);
    try {
      return work.get();
    } finally {
      setInterrupter(null);
    }
  }

  private synchronized void setInterrupter(@Nullable Runnable interrupt) {
    interrupter = interrupt;
  }
}
