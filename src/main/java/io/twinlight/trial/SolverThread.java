package io.twinlight.trial;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import io.twinlight.method.Capabilities;
import io.twinlight.method.Deadline;
import io.twinlight.method.FailedSolveException;
import io.twinlight.method.Method;
import io.twinlight.method.MethodCatalogue;
import io.twinlight.method.Outcome;
import io.twinlight.method.SelfTimed;
import io.twinlight.method.Status;
import io.twinlight.method.UsesOrTools;
import io.twinlight.problem.Instance;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A thread with its own method objects, which a {@link TrialRunner} can abandon. */
final class SolverThread {
  private static final System.Logger LOG = System.getLogger(SolverThread.class.getName());

  private static final Duration TIME_TO_END = Duration.ofMillis(250);

  private final MethodCatalogue catalogue;
  private final Map<String, Method> methods = new ConcurrentHashMap<>();
  private final ExecutorService executor = Executors.newSingleThreadExecutor(this::newThread);
  private volatile @Nullable Thread thread;

  SolverThread(MethodCatalogue catalogue) {
    this.catalogue = catalogue;
  }

  private Thread newThread(Runnable work) {
    Thread created = new Thread(work, "twinlight-solver");
    created.setDaemon(true);
    created.setContextClassLoader(catalogue.classLoader());
    thread = created;
    return created;
  }

  <R> Batch<R> start(
      Iterator<? extends Trial<? extends R>> trials, Duration timeLimit, Consumer<R> sink) {
    Batch<R> batch = new Batch<>(trials, timeLimit, sink);
    executor.execute(batch::run);
    return batch;
  }

  /** Closes the methods on the worker's thread, and waits no longer than this for it. */
  void close(Duration patience) {
    executor.execute(() -> List.copyOf(methods.keySet()).forEach(this::discard));
    executor.shutdown();
    if (!Uninterruptibles.awaitTerminationUninterruptibly(executor, patience)) {
      LOG.log(System.Logger.Level.DEBUG, "a method's thread has not ended yet");
    }
  }

  /**
   * Gives up a thread that ignores its deadline and interrupts. Left spinning, a few such threads
   * would starve the sweep, so it is stopped by force where the JVM still can (up to Java 19).
   */
  @SuppressWarnings({"deprecation", "removal"})
  void abandon() {
    try {
      Objects.requireNonNull(thread).stop();
    } catch (UnsupportedOperationException e) {
      LOG.log(System.Logger.Level.WARNING, "a method that never returned still holds a thread");
    }
    close(Duration.ZERO);
    Thread closer = new Thread(this::closeForLostThread, "twinlight-closer");
    closer.setDaemon(true);
    closer.start();
  }

  /**
   * Closes what a thread that does not end cannot, such as a process that it waits for. Freeing a
   * native solver that is at work would crash the JVM, so that waits until the thread returns.
   */
  private void closeForLostThread() {
    if (Uninterruptibles.awaitTerminationUninterruptibly(executor, TIME_TO_END)
        || isInNativeLibrary(Objects.requireNonNull(thread).getStackTrace())) {
      return;
    }
    methods.forEach(
        (name, method) -> {
          if (!(method instanceof UsesOrTools)) {
            discard(name);
          }
        });
  }

  /** The JDK's own native methods, in which a thread reads or sleeps, are in its modules. */
  private static boolean isInNativeLibrary(StackTraceElement[] stack) {
    return Stream.of(stack).anyMatch(call -> call.isNativeMethod() && call.getModuleName() == null);
  }

  private void discard(String name) {
    Method method = methods.remove(name);
    try {
      if (method != null) {
        method.close();
      }
    } catch (RuntimeException | Error e) {
      LOG.log(System.Logger.Level.WARNING, "method " + name + " failed to close: " + e);
    }
  }

  /** A series of trials on the worker's thread, as the watching thread sees it. */
  final class Batch<R> {
    private final Iterator<? extends Trial<? extends R>> trials;
    private final Duration timeLimit;
    private final Consumer<R> sink;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile @Nullable Trial<? extends R> trial;
    private volatile @Nullable Attempt current;
    private volatile boolean cancelled;
    private boolean finished;
    private @Nullable Throwable failure;

    private Batch(
        Iterator<? extends Trial<? extends R>> trials, Duration timeLimit, Consumer<R> sink) {
      this.trials = trials;
      this.timeLimit = timeLimit;
      this.sink = sink;
    }

    @Nullable Attempt current() {
      return current;
    }

    void cancel() {
      cancelled = true;
    }

    boolean isCancelled() {
      return cancelled;
    }

    boolean awaitEnd(Duration timeout) {
      return Uninterruptibles.awaitUninterruptibly(ended, timeout);
    }

    /** After the end: whether every task got its row. Throws what the iterator or sink threw. */
    boolean finished() {
      if (failure != null) {
        Throwables.throwIfUnchecked(failure);
        throw new IllegalStateException(failure);
      }
      return finished;
    }

    private void run() {
      try {
        while (trials.hasNext()) {
          R row = cancelled ? null : rowOf(trials.next());
          if (row == null) {
            return;
          }
          sink.accept(row);
        }
        finished = true;
      } catch (Throwable e) {
        failure = e;
      } finally {
        ended.countDown();
      }
    }

    /** Null if the trial was cancelled, or the watch has taken it. */
    private @Nullable R rowOf(Trial<? extends R> next) {
      trial = next;
      WatchedSolver solver = new WatchedSolver(next.method());
      try {
        return next.run(solver, timeLimit);
      } catch (TrialEnded end) {
        Throwable cause = end.getCause();
        if (cause == null) {
          return null;
        }
        if (cause instanceof FailedSolveException own && !solver.latestWasInterrupted) {
          return next.failed(own.status(), solver.nanos(), String.valueOf(own.getMessage()));
        }
        return solver.latestWasInterrupted
            ? timeoutRow(solver.nanos())
            : next.failed(Status.ERROR, solver.nanos(), Trial.describe(cause));
      }
    }

    /** The row of the trial under way, whose method had to be stopped after this time. */
    R timeoutRow(long nanos) {
      return Objects.requireNonNull(trial)
          .failed(Status.TIMEOUT, nanos, "the method ignored the time limit and was stopped");
    }

    /** Makes each call into one trial's method an {@link Attempt}. */
    private final class WatchedSolver implements Trial.Solver {
      private final String name;
      private long nanos;
      private boolean anyWasInterrupted;
      private boolean latestWasInterrupted;

      WatchedSolver(String name) {
        this.name = name;
      }

      @Override
      public void load() {
        if (!methods.containsKey(name)) {
          watched(
              Deadline.after(catalogue.provider(name).timeToCreate(timeLimit)),
              () -> {
                Method method = catalogue.provider(name).create();
                methods.put(name, method);
                return method;
              });
        }
      }

      @Override
      public Outcome solve(Instance instance, Deadline deadline) {
        Method method = Objects.requireNonNull(methods.get(name), "the method is not loaded");
        try {
          return watched(
              deadline,
              () ->
                  Objects.requireNonNull(method.solve(instance, deadline), "solve returned null"));
        } finally {
          if (method instanceof SelfTimed timed) {
            nanos = timed.latestNanos();
          }
        }
      }

      private <T> T watched(Deadline deadline, Supplier<T> call) {
        Attempt attempt = new Attempt(deadline);
        current = attempt;
        T result;
        try {
          result = call.get();
          nanos = attempt.age();
        } catch (Throwable e) {
          nanos = attempt.age();
          discard(name); // Its state is unknown, and must not reach the next instance.
          takeBack(attempt);
          throw new TrialEnded(e);
        }
        takeBack(attempt);
        return result;
      }

      private void takeBack(Attempt attempt) {
        if (!attempt.claim()) {
          throw new TrialEnded(null);
        }
        current = null;
        Thread.interrupted(); // An interrupt meant for the method must not reach the sink.
        latestWasInterrupted = attempt.interrupted;
        anyWasInterrupted |= attempt.interrupted;
        endIfCancelled();
      }

      @Override
      public Capabilities capabilities() {
        return catalogue.provider(name).capabilities();
      }

      @Override
      public long nanos() {
        return nanos;
      }

      @Override
      public boolean wasInterrupted() {
        return anyWasInterrupted;
      }

      @Override
      public void endIfCancelled() {
        if (cancelled) {
          throw new TrialEnded(null);
        }
      }
    }
  }

  /** Unwinds a trial. Its cause is what the method threw, and without one no row is due. */
  private static final class TrialEnded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TrialEnded(@Nullable Throwable cause) {
      super(null, cause, false, false);
    }
  }

  /** One call of a method. The worker and the watch race to claim it, and the winner reports it. */
  static final class Attempt {
    private final Deadline deadline;
    private final Thread solver = Thread.currentThread();
    private final long startNanos = System.nanoTime();
    private int ticks;
    private boolean interrupted;
    private boolean claimed;

    private Attempt(Deadline deadline) {
      this.deadline = deadline;
    }

    /** In nanoseconds. */
    long age() {
      return System.nanoTime() - startNanos;
    }

    boolean isOverdue() {
      return deadline.isOutOfTime();
    }

    /** Returns how often the watch has now found this attempt running when it should not. */
    int countTick() {
      return ++ticks;
    }

    synchronized void interrupt() {
      if (!claimed) {
        interrupted = true;
        deadline.cancel();
        solver.interrupt();
      }
    }

    /** True for the first caller only. */
    synchronized boolean claim() {
      boolean first = !claimed;
      claimed = true;
      return first;
    }
  }
}
