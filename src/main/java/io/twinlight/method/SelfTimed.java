package io.twinlight.method;

/** A method whose calls also take time that is not its own, such as that of passing messages. */
public interface SelfTimed {
  /** Its own part of the latest solve, also of one that threw. */
  long latestNanos();
}
