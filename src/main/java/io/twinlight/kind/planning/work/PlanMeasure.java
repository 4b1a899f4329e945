package io.twinlight.kind.planning.work;

import io.twinlight.contrast.Measure;
import io.twinlight.statistics.SamplingError.Observations;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A figure of a plan by which settings are contrasted. */
public record PlanMeasure(Aim aim) implements Measure<PlanRow> {
  public static final PlanMeasure CARRIED = new PlanMeasure(Aim.CARRIED);
  public static final List<Measure<PlanRow>> ALL =
      List.of(new PlanMeasure(Aim.WAVELENGTHS), new PlanMeasure(Aim.COST), CARRIED);

  public static final String APART =
      "Plans that carry different sessions make no pair for wavelengths or cost, and count as unpaired on both sides.";

  /** What a plan is judged by. */
  public enum Aim {
    WAVELENGTHS,
    COST,
    CARRIED
  }

  @Override
  public String name() {
    return aim.name().toLowerCase(Locale.ROOT);
  }

  /** Two plans of a set mostly differ by little or nothing, as two designs of a session do. */
  @Override
  public Observations observations() {
    return Observations.AMOUNTS;
  }

  @Override
  public OptionalDouble of(PlanRow row) {
    return row.figures().stream()
        .mapToDouble(
            plan ->
                switch (aim) {
                  case WAVELENGTHS -> plan.wavelengths();
                  case COST -> plan.cost();
                  case CARRIED -> plan.carried();
                })
        .findFirst();
  }

  @Override
  public long basis(PlanRow row) {
    return aim == Aim.CARRIED
        ? 0
        : row.figures().map(plan -> HexFormat.fromHexDigitsToLong(plan.carriedHash())).orElse(0L);
  }

  @Override
  public String whyApart() {
    return APART;
  }
}
