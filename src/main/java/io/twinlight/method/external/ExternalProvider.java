package io.twinlight.method.external;

import com.google.common.base.Suppliers;
import io.twinlight.input.BadInputException;
import io.twinlight.method.Capabilities;
import io.twinlight.method.Deadline;
import io.twinlight.method.FailedSolveException;
import io.twinlight.method.Method;
import io.twinlight.method.MethodProvider;
import io.twinlight.method.Outcome;
import io.twinlight.method.SelfTimed;
import io.twinlight.method.Status;
import io.twinlight.problem.Instance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;

/** Makes method objects that pass each instance to a process. */
final class ExternalProvider implements MethodProvider {
  private final String name;
  private final ExternalMethod method;
  private final Map<String, byte[]> contents;
  private final Conditions conditions;
  private final Supplier<Capabilities> capabilities = Suppliers.memoize(this::ask);

  ExternalProvider(
      String name, ExternalMethod method, Map<String, byte[]> contents, Conditions conditions) {
    this.name = name;
    this.method = method;
    this.contents = contents;
    this.conditions = conditions;
  }

  @Override
  public String name() {
    return name;
  }

  /** Only a process can tell, so this throws a {@link BadInputException} if none starts. */
  @Override
  public Capabilities capabilities() {
    return capabilities.get();
  }

  private Capabilities ask() {
    try (Method object = new Delegate(conversation())) {
      return object.capabilities();
    }
  }

  @Override
  public Method create() {
    try {
      return new Delegate(conversation());
    } catch (BadInputException e) {
      throw new FailedSolveException(Status.ERROR, String.valueOf(e.getMessage()));
    }
  }

  private Conversation conversation() {
    return IdleProcesses.take(method, conditions)
        .orElseGet(() -> Conversation.start(method, contents, conditions));
  }

  @Override
  public void requireUsableHere() {
    try {
      capabilities();
    } catch (BadInputException e) {
      throw new UncheckedIOException("on an executor, " + e.getMessage(), new IOException(e));
    }
  }

  @Override
  public Class<?> type() {
    return Delegate.class;
  }

  @Override
  public String origin() {
    return method.origin();
  }

  @Override
  public Duration timeToCreate(Duration timeLimit) {
    return conditions.timeToStart();
  }

  /** Its start is not timed, and a user who debugs it must not meet the warm-up's network. */
  @Override
  public boolean needsWarmUp() {
    return false;
  }

  /** Its time limit is that of the conditions, which it tells the process in advance. */
  private final class Delegate implements Method, SelfTimed {
    private final Conversation conversation;

    Delegate(Conversation conversation) {
      this.conversation = conversation;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Capabilities capabilities() {
      return conversation.capabilities();
    }

    @Override
    public Outcome solve(Instance instance, Deadline deadline) {
      return deadline.interruptibly(() -> conversation.solve(instance), conversation::interrupt);
    }

    @Override
    public long latestNanos() {
      return conversation.latestNanos();
    }

    @Override
    public void close() {
      IdleProcesses.putBack(method, conditions, conversation);
    }
  }
}
