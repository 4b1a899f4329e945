package io.twinlight.kind.single.summary;

import static io.twinlight.job.NetworkSetting.PLACEMENT;
import static io.twinlight.job.NetworkSetting.PROTECTION_WITH_GROUPS;
import static io.twinlight.job.NetworkSetting.SPLITTERS;
import static io.twinlight.job.NetworkSetting.TOPOLOGY;
import static io.twinlight.kind.single.work.SessionDemand.K;

import io.twinlight.job.Axis;
import io.twinlight.job.Grid;
import io.twinlight.job.GridPoint;
import io.twinlight.job.HardwareAxes;
import io.twinlight.job.Labels;
import java.io.Serializable;
import java.util.List;

/** One method at some labels: a line of the summary, or several lines that are pooled. */
public record GridCell(Labels labels, String method) implements Serializable {
  /** What a method's overall figures are pooled over. Every other axis is kept apart. */
  public static final List<Axis<?>> POOLED = List.of(TOPOLOGY, PLACEMENT, SPLITTERS, K);

  private static final List<Axis<?>> OF_PROTECTION = List.of(PROTECTION_WITH_GROUPS);

  public static GridCell of(GridPoint point) {
    return new GridCell(point.labels().without(List.of(Grid.METHOD)), point.method());
  }

  /** The protections of a grid with their groups, each once, in their order. */
  public static List<Labels> protections(Grid grid) {
    return grid.combinations().stream().map(each -> protection(each.labels())).distinct().toList();
  }

  static Labels protection(Labels labels) {
    return labels.only(OF_PROTECTION);
  }

  public Labels protection() {
    return protection(labels);
  }

  public Labels withMethod() {
    return labels.with(Grid.METHOD, method);
  }

  public String topology() {
    return labels.get(TOPOLOGY);
  }

  /** The cells that differ only in k, which the paper pools into one figure. */
  public GridCell total() {
    return new GridCell(labels.without(List.of(K)), method);
  }

  /** The cells that the method's overall figures pool. */
  public GridCell overall() {
    return new GridCell(labels.without(POOLED), method);
  }

  /** The same method on the same sessions, under another protection. */
  public GridCell under(Labels protection) {
    return new GridCell(labels.without(OF_PROTECTION).with(protection), method);
  }

  /** The same method on the same sessions, without one limit of the hardware. */
  public GridCell lifting(Axis<?> limit) {
    return new GridCell(
        labels.without(List.of(limit)).without(HardwareAxes.dependingOn(limit)), method);
  }
}
