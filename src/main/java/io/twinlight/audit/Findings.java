package io.twinlight.audit;

import java.util.Map;
import java.util.Optional;

/**
 * What an audit found of one design.
 *
 * @param darkness for each class that was tried. None is for a design that is dark while whole
 * @param longestKm empty without lengths, or if some cut leaves a destination no path
 */
public record Findings(
    double cost,
    boolean darkWhenWhole,
    Map<FailureClass, Darkness> darkness,
    Optional<Downtime> downtime,
    Optional<Double> longestKm) {}
