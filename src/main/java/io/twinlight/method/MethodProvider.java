package io.twinlight.method;

import java.time.Duration;

/** Where the objects of one method come from, and what is known of it without them. */
public interface MethodProvider {
  /** That of a method which states none. */
  int FIRST_REVISION = 1;

  String name();

  /** As {@link Method#revision}. A method that is recorded by its files' content needs none. */
  default int revision() {
    return FIRST_REVISION;
  }

  Capabilities capabilities();

  /** An object for one thread, which must close it. */
  Method create();

  /** The class of those objects. */
  Class<?> type();

  /** What a message calls it, apart from its name. */
  default String origin() {
    return type().getName();
  }

  /** Throws if this machine cannot run it, so that its failure is not blamed on each row. */
  default void requireUsableHere() {}

  /** How long {@link #create} may take in a job with this time limit. */
  default Duration timeToCreate(Duration timeLimit) {
    return timeLimit;
  }

  /** Whether its first solves in a JVM would pay for loading and compiling. */
  default boolean needsWarmUp() {
    return !capabilities().isPolicy();
  }
}
