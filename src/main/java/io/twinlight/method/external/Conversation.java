package io.twinlight.method.external;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Throwables;
import io.twinlight.input.BadInputException;
import io.twinlight.input.MessageText;
import io.twinlight.method.Capabilities;
import io.twinlight.method.Deadline;
import io.twinlight.method.FailedSolveException;
import io.twinlight.method.Outcome;
import io.twinlight.method.Status;
import io.twinlight.problem.Instance;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The exchange with one process of a method, from its greeting to its end. */
final class Conversation {
  /** A wrapper around an interpreter may print a banner before the greeting. */
  private static final int MOST_LINES_BEFORE_GREETING = 100;

  /** A shell's convention, which Java and the adapter follow. */
  private static final int STATUS_OF_NO_SIGNAL = 128;

  private static final Map<Integer, String> FATAL_SIGNALS =
      Map.of(
          4,
          "SIGILL",
          6,
          "SIGABRT",
          8,
          "SIGFPE",
          9,
          "SIGKILL, as for lack of memory",
          11,
          "SIGSEGV");

  /** SIGHUP, SIGINT, SIGUSR1, SIGUSR2 and SIGTERM, which may have gone to the whole run. */
  private static final Set<Integer> STOP_SIGNALS = Set.of(1, 2, 10, 12, 15);

  private static final Duration TIME_FOR_THE_RUN_TO_STOP = Duration.ofSeconds(2);

  /** Leaves room for the rest of a row's message. */
  private static final int MOST_QUOTED = 800;

  private final Workspace workspace;
  private final ChildProcess process;
  private final Capabilities capabilities;
  private final Requests requests = new Requests();
  private Conditions conditions;
  private long requestCount;
  private long latestNanos;
  private volatile boolean isWaiting;

  private Conversation(
      Workspace workspace, ChildProcess process, ExternalMethod method, Conditions conditions) {
    this.workspace = workspace;
    this.process = process;
    this.conditions = conditions;
    try {
      capabilities = Replies.capabilities(greeting(), method);
    } catch (RuntimeException e) {
      process.kill();
      throw e;
    }
    isWaiting = true;
  }

  /**
   * Starts a process and waits for its greeting.
   *
   * @throws BadInputException that says why it is of no use
   */
  static Conversation start(
      ExternalMethod method, Map<String, byte[]> contents, Conditions conditions) {
    boolean isPython = method.form() == ExternalMethod.Form.PYTHON;
    Workspace workspace = new Workspace(method);
    try {
      // A program may need more beside it than its arguments name.
      ProcessBuilder command = workspace.prepare(contents, conditions.isInteractive() || !isPython);
      ChildProcess process = new ChildProcess(command, prints(workspace, conditions));
      return new Conversation(workspace, process, method, conditions);
    } catch (IOException | BadInputException e) {
      workspace.close();
      String reason = workspace.withOriginalPaths(reason(e));
      String advice = isPython ? pythonAdvice(e, conditions) : "";
      String subject = method.origin() + (isPython ? " on " + workspace.interpreter() : "");
      String separator = reason.contains("\n") ? "\n" : " ";
      throw new BadInputException("cannot start " + subject + ":" + separator + reason + advice, e);
    } catch (RuntimeException e) {
      workspace.close();
      throw e;
    }
  }

  private static String reason(Exception failure) {
    Throwable cause = failure instanceof IOException ? Throwables.getRootCause(failure) : failure;
    return String.valueOf(cause.getMessage()).replaceFirst("^error=\\d+, ", "");
  }

  private static String pythonAdvice(Exception failure, Conditions conditions) {
    if (failure instanceof IOException || reason(failure).startsWith("it ended")) {
      return "\nIt needs Python 3.9 or later. Choose that with the job key 'python', --python or "
          + Workspace.PYTHON_VARIABLE;
    }
    return !conditions.isInteractive()
            && reason(failure).matches("(?s).*\n(ModuleNotFoundError|FileNotFoundError).*")
        ? "\nIf that is a file of your own, name it in the job key 'python_files'"
        : "";
  }

  private static Consumer<String> prints(Workspace workspace, Conditions conditions) {
    return line -> conditions.prints().accept(workspace.withOriginalPaths(line));
  }

  private JsonNode greeting() {
    Deadline deadline = Deadline.after(conditions.timeToStart());
    try {
      String line = "";
      for (int count = 0; count < MOST_LINES_BEFORE_GREETING; count++) {
        Optional<String> next = process.receive(deadline);
        if (next.isEmpty()) {
          throw new BadInputException("it ended at once" + ending(process.end()));
        }
        line = next.get();
        JsonNode message = Replies.parse(line);
        if (message.has("protocol")) {
          return message;
        }
        conditions.prints().accept(line);
        if (line.startsWith("{")) {
          break;
        }
      }
      throw new BadInputException(
          "it must first write a greeting such as {\"protocol\": %s}, and not %s"
              .formatted(Replies.PROTOCOL, MessageText.quote(line)));
    } catch (TimeoutException e) {
      throw new BadInputException(
          "it was not ready within %s s".formatted(conditions.timeToStart().toSeconds()), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while starting a method");
    }
  }

  Capabilities capabilities() {
    return capabilities;
  }

  /** Whether the process lives, and has answered all that it was asked. */
  boolean isWaiting() {
    return isWaiting && process.isAlive();
  }

  void continueUnder(Conditions other) {
    conditions = other;
    process.sendPrintsTo(prints(workspace, other));
  }

  /**
   * Has the process solve an instance.
   *
   * @throws FailedSolveException for any answer but a design or none
   */
  Outcome solve(Instance instance) {
    isWaiting = false;
    process.takeLatestPrints();
    long id = ++requestCount;
    byte[] request = requests.solve(id, instance, conditions);
    long startNanos = System.nanoTime();
    String line;
    try {
      line = exchange(request, startNanos);
    } catch (TimeoutException e) {
      throw new FailedSolveException(Status.TIMEOUT, "no design within the time limit");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FailedSolveException(Status.TIMEOUT, "the method was stopped");
    }
    JsonNode answer = Replies.parse(line);
    if (!Replies.answers(answer, id)) {
      throw new FailedSolveException(
          Status.ERROR,
          "expected an answer with the id %s, and an 'error' or 'arcs' as pairs of names, but got %s"
              .formatted(id, MessageText.quote(line)));
    }
    isWaiting = true;
    latestNanos = Replies.nanos(answer, latestNanos);
    Optional<String> error = Replies.error(answer);
    if (error.isPresent()) {
      throw new FailedSolveException(Status.ERROR, workspace.withOriginalPaths(error.get()));
    }
    return Replies.outcome(answer, instance.network());
  }

  private String exchange(byte[] request, long startNanos)
      throws InterruptedException, TimeoutException {
    Optional<String> line;
    try {
      line =
          process.send(request)
              ? process.receive(Deadline.after(conditions.timeLimit()))
              : Optional.empty();
    } finally {
      latestNanos = System.nanoTime() - startNanos;
    }
    if (line.isPresent()) {
      return line.get();
    }
    OptionalInt status = process.end();
    if (STOP_SIGNALS.contains(status.orElse(0) - STATUS_OF_NO_SIGNAL)) {
      // If the run is stopping too, it interrupts this, and the method is not blamed.
      Thread.sleep(TIME_FOR_THE_RUN_TO_STOP.toMillis());
    }
    throw new FailedSolveException(Status.ERROR, "the method's process ended" + ending(status));
  }

  /** The rest of a sentence on a process that has ended, with its last words. */
  private String ending(OptionalInt status) {
    String signal = FATAL_SIGNALS.get(status.orElse(0) - STATUS_OF_NO_SIGNAL);
    String prints =
        process.takeLatestPrints().stream()
            .filter(line -> !line.isBlank() && !line.contains(Workspace.ADAPTER))
            .map(workspace::withOriginalPaths)
            .collect(Collectors.joining("\n"));
    return (status.isPresent()
            ? ", with exit status " + status.getAsInt()
            : ", by closing its output")
        + (signal == null ? "" : " (" + signal + ")")
        + (prints.isEmpty() ? "" : ". It last printed:\n" + StringUtils.right(prints, MOST_QUOTED));
  }

  /** The time inside the latest solve, or until it was given up. */
  long latestNanos() {
    return latestNanos;
  }

  /** Ends a solve that is under way on another thread. */
  void interrupt() {
    process.kill();
  }

  /** Lets a process that waits end by itself, and kills any other. */
  void end() {
    if (isWaiting()) {
      process.end();
    } else {
      process.kill();
    }
    workspace.close();
  }
}
