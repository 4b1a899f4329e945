package io.twinlight.audit;

import io.twinlight.check.LightingCheck;
import io.twinlight.check.LightingCheck.Answer;
import io.twinlight.check.LightingCheck.Light;
import io.twinlight.network.RiskGroup;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Instance;
import io.twinlight.problem.Outage;
import io.twinlight.problem.Protection;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Counts the pairs of the network's links after which a design is dark. A pair excuses as a risk
 * group does. Only pairs of the design's own links need a search, and of those only the ones that
 * meet the lightings of both single cuts.
 */
final class PairAudit {
  private final Instance instance;
  private final TwoLinkCuts cuts;
  private final LightingCheck check;
  private final int[] own;
  private final List<Answer> singles;

  private final SortedSet<Integer> causes = new TreeSet<>();
  private long dark;
  private long undecided;

  private PairAudit(Instance instance, Design design, TwoLinkCuts cuts) {
    this.instance = instance;
    this.cuts = cuts;
    check = new LightingCheck(instance, design);
    own = design.links();
    singles =
        Arrays.stream(own)
            .mapToObj(link -> check.after(instance.failures().outage(Failure.link(link))))
            .toList();
  }

  /** For a design that is not dark while it is whole. */
  static Darkness of(Instance instance, Design design, TwoLinkCuts cuts) {
    PairAudit audit = new PairAudit(instance, design, cuts);
    long others = (long) instance.network().linkCount() - audit.own.length;
    for (int i = 0; i < audit.own.length; i++) {
      for (int j = i + 1; j < audit.own.length; j++) {
        audit.countOwnPair(i, j);
      }
      audit.countWithOtherLinks(i, others);
    }
    audit.count(audit.check.whole().light(), others * (others - 1) / 2);
    return new Darkness(audit.dark, audit.undecided, List.copyOf(audit.causes));
  }

  private void count(Light light, long pairs) {
    dark += light == Light.DARK ? pairs : 0;
    undecided += light == Light.UNDECIDED ? pairs : 0;
  }

  private void countOwnPair(int i, int j) {
    if (singles.get(i).spares(own[j]) || singles.get(j).spares(own[i])) {
      return;
    }
    boolean oneIsDark =
        singles.get(i).light() == Light.DARK || singles.get(j).light() == Light.DARK;
    Light light = oneIsDark && !cuts.mayPart(own[i], own[j]) ? Light.DARK : after(own[i], own[j]);
    count(light, 1);
    if (light == Light.DARK && !oneIsDark) {
      causes.addAll(List.of(own[i], own[j]));
    }
  }

  /** A link that the design lacks changes nothing, unless the pair then excuses somebody. */
  private void countWithOtherLinks(int i, long others) {
    if (singles.get(i).light() != Light.LIT) {
      List<Integer> partners =
          cuts.partners(own[i]).stream()
              .filter(link -> Arrays.binarySearch(own, link) < 0)
              .toList();
      partners.forEach(link -> count(after(own[i], link), 1));
      boolean isBridge = instance.network().connectivity().isBridge(own[i]);
      count(isBridge ? after(own[i], own[i]) : singles.get(i).light(), others - partners.size());
    }
  }

  private Light after(int link, int other) {
    Outage outage =
        cuts.mayPart(link, other)
            ? instance
                .withProtection(
                    Protection.SRLG, List.of(new RiskGroup("", instance.network(), link, other)))
                .failures()
                .outage(Failure.group(0))
            : instance
                .failures()
                .outage(new int[] {link, other}, instance.session().destinations());
    return check.after(outage).light();
  }
}
