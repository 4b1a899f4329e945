package io.twinlight.results;

/** A 95% confidence interval. */
public record Interval(double low, double high) {}
