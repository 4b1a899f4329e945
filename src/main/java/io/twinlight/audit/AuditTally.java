package io.twinlight.audit;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.twinlight.statistics.MeanSums;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The sums over some audited designs on one network. They do not depend on the order of those. */
public final class AuditTally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final MeanSums costs = new MeanSums();
  private final MeanSums leastDown = new MeanSums();
  private final MeanSums mostDown = new MeanSums();
  private final Multiset<FailureClass> survivors = EnumMultiset.create(FailureClass.class);
  private final Multiset<FailureClass> undecided = EnumMultiset.create(FailureClass.class);
  private final Multiset<Cause> causes = HashMultiset.create();
  private long darkWhenWhole;
  private long imprecise;

  /** One of {@link Darkness#causes}. */
  public record Cause(FailureClass kind, int id) implements Serializable {}

  /** So many designs went dark by a cause. */
  public record Rank(Cause cause, int designs) {}

  public void add(Findings findings) {
    costs.add(findings.cost());
    if (findings.darkWhenWhole()) {
      darkWhenWhole++;
      return;
    }
    findings
        .darkness()
        .forEach(
            (kind, darkness) -> {
              if (darkness.dark() == 0) {
                (darkness.isSurvived() ? survivors : undecided).add(kind);
              }
              darkness.causes().forEach(id -> causes.add(new Cause(kind, id)));
            });
    findings
        .downtime()
        .ifPresent(
            down -> {
              leastDown.add(down.least());
              mostDown.add(down.most());
              imprecise += down.isPrecise() ? 0 : 1;
            });
  }

  public AuditTally merge(AuditTally other) {
    costs.merge(other.costs);
    leastDown.merge(other.leastDown);
    mostDown.merge(other.mostDown);
    survivors.addAll(other.survivors);
    undecided.addAll(other.undecided);
    causes.addAll(other.causes);
    darkWhenWhole += other.darkWhenWhole;
    imprecise += other.imprecise;
    return this;
  }

  public long designs() {
    return costs.mean().count();
  }

  public long darkWhenWhole() {
    return darkWhenWhole;
  }

  public double meanCost() {
    return costs.mean().value().orElseThrow();
  }

  /** The designs that are shown to survive every failure of the class. */
  public long survivors(FailureClass kind) {
    return survivors.count(kind);
  }

  /** Their share of all designs. */
  public double survival(FailureClass kind) {
    return (double) survivors(kind) / designs();
  }

  /** Those of which that is neither shown nor refuted. */
  public long undecided(FailureClass kind) {
    return undecided.count(kind);
  }

  /** The mean over the designs that are not dark while whole. */
  public Optional<Downtime> downtime() {
    return leastDown.mean().value().stream()
        .mapToObj(least -> new Downtime(least, mostDown.mean().value().orElseThrow()))
        .findAny();
  }

  /** The designs whose bounds are more than 1% apart. */
  public long imprecise() {
    return imprecise;
  }

  /** The causes of a class that darken any design, those that darken most first. */
  public List<Rank> ranking(FailureClass kind) {
    return causes.entrySet().stream()
        .filter(entry -> entry.getElement().kind() == kind)
        .map(entry -> new Rank(entry.getElement(), entry.getCount()))
        .sorted(
            Comparator.comparingInt((Rank rank) -> -rank.designs())
                .thenComparingInt(rank -> rank.cause().id()))
        .toList();
  }
}
