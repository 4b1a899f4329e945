package io.twinlight.kind.traffic.summary;

import io.twinlight.contrast.Contrast;
import io.twinlight.contrast.PairedDifference;
import io.twinlight.contrast.Pairing;
import io.twinlight.job.Combination;
import io.twinlight.job.Labels;
import io.twinlight.statistics.Estimate;
import java.util.Optional;

/**
 * Two methods on the same requests, over the replications that both have.
 *
 * @param labels the method's, with the paths of a policy that is its baseline
 * @param difference the method's blocking less the baseline's
 */
public record BlockingDifference(
    Combination combination,
    Labels labels,
    String method,
    String baseline,
    double blocking,
    double baselineBlocking,
    Estimate difference) {

  /** Empty if they share no replication. */
  static Optional<BlockingDifference> of(Contrast contrast) {
    Pairing methods = contrast.pairing();
    PairedDifference figures = contrast.figures();
    return figures
        .difference()
        .map(
            difference ->
                new BlockingDifference(
                    methods.value().combination(),
                    methods.setting(),
                    methods.value().method(),
                    methods.base().method(),
                    figures.mean().orElseThrow(),
                    figures.baseMean().orElseThrow(),
                    difference));
  }
}
