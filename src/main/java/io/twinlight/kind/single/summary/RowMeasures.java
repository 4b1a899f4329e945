package io.twinlight.kind.single.summary;

import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.method.Status;
import org.jspecify.annotations.Nullable;

/** The columns of a {@link ResultRow} that a summary reads, which spares it the designs. */
public record RowMeasures(
    String combinationId,
    long session,
    int splitters,
    int k,
    String method,
    Status status,
    @Nullable Double cost,
    @Nullable Double lowerBound,
    @Nullable Boolean restorable,
    boolean cutShort,
    double runtimeMs,
    @Nullable Integer excused,
    @Nullable Double excusedShare,
    @Nullable Double longestKm) {}
