package io.twinlight.kind.traffic.request;

import io.twinlight.problem.Session;

/**
 * A session that asks for wavelengths for a while.
 *
 * @param width how many neighbouring wavelengths it needs
 * @param bitRate in Gb/s, or 0. A job has either rates or widths
 * @param seed decides its order of wavelengths under random assignment
 */
public record Request(
    Session session, double arrival, double departure, int width, double bitRate, long seed) {
  public Request(Session session, double arrival, double departure, int width, long seed) {
    this(session, arrival, departure, width, 0, seed);
  }
}
