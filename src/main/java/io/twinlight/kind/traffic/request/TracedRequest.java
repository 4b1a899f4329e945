package io.twinlight.kind.traffic.request;

import io.twinlight.problem.Session;

/**
 * A request as a trace lists it. Both times are in the unit of the trace's arrivals. The bit rate
 * is in Gb/s, or 0.
 */
public record TracedRequest(
    Session session, double arrival, double holding, int width, double bitRate) {}
