package io.twinlight.placement;

import java.util.List;

/**
 * What the search knows of one session of its sample.
 *
 * @param isExplored whether that covers every exchange of one of the current splitters
 */
public record ProbedSession(int index, List<Probe> probes, boolean isExplored) {}
