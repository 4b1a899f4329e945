package io.twinlight.audit;

import io.twinlight.check.LightingCheck;
import io.twinlight.check.LightingCheck.Light;
import io.twinlight.job.session.NodeLists;
import io.twinlight.network.Network;
import io.twinlight.network.RiskGroup;
import io.twinlight.problem.Design;
import io.twinlight.problem.Failure;
import io.twinlight.problem.Failures;
import io.twinlight.problem.Instance;
import io.twinlight.problem.LongestRoute;
import io.twinlight.problem.Protection;
import io.twinlight.problem.TakenArcs;
import io.twinlight.topology.export.RisksJson;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Audits designs on one network. */
public final class Auditor {
  private final AuditTerms terms;
  private final Network network;
  private final List<RiskGroup> groups;
  private final TwoLinkCuts cuts;

  public Auditor(Network stored, AuditTerms terms) {
    this.terms = terms;
    network = stored.hasKm() || terms.km().isEmpty() ? stored : stored.withKm(terms.km()::get);
    groups = RisksJson.restore(terms.groups(), network);
    cuts = new TwoLinkCuts(network);
  }

  /** The instance's protection plays no part. */
  public Findings audit(Instance built, Design design) {
    Instance instance =
        new Instance(
            network,
            built.splitters(),
            built.session(),
            Protection.LINK,
            List.of(),
            TakenArcs.NONE,
            built.hardware());
    boolean isDark = new LightingCheck(instance, design).whole().light() == Light.DARK;
    Map<FailureClass, Darkness> darkness = new EnumMap<>(FailureClass.class);
    if (!isDark) {
      terms.classes().forEach(each -> darkness.put(each, darkness(each, instance, design)));
    }
    return new Findings(
        design.cost(network),
        isDark,
        darkness,
        terms.down().isEmpty()
            ? Optional.empty()
            : Optional.of(
                isDark
                    ? Downtime.ALWAYS
                    : AvailabilitySearch.of(instance, design, terms.down()::get)),
        network.hasKm()
            ? Optional.of(LongestRoute.within(instance, design::contains).km())
                .filter(Double::isFinite)
            : Optional.empty());
  }

  private Darkness darkness(FailureClass kind, Instance instance, Design design) {
    return switch (kind) {
      case LINK -> darkness(instance, design, Failures::all);
      case NODE ->
          darkness(
              instance.withProtection(Protection.NODE, List.of()),
              design,
              Failures::beyondLinkCuts);
      case SRLG ->
          darkness(
              instance.withProtection(Protection.SRLG, groups), design, Failures::beyondLinkCuts);
      case PAIRS -> PairAudit.of(instance, design, cuts);
    };
  }

  private static Darkness darkness(
      Instance instance, Design design, Function<Failures, List<Failure>> which) {
    LightingCheck check = new LightingCheck(instance, design);
    Failures failures = instance.failures();
    List<Integer> dark = new ArrayList<>();
    long undecided = 0;
    for (Failure failure : which.apply(failures)) {
      Light light = check.after(failures.outage(failure)).light();
      undecided += light == Light.UNDECIDED ? 1 : 0;
      if (light == Light.DARK) {
        dark.add(failure.id());
      }
    }
    return new Darkness(dark.size(), undecided, dark);
  }

  /** One of {@link Darkness#causes}, as {@code --cut} takes a link. */
  public String name(FailureClass kind, int cause) {
    return switch (kind) {
      case LINK, PAIRS -> new NodeLists(network).writeLink(cause);
      case NODE -> network.name(cause);
      case SRLG -> groups.get(cause).name();
    };
  }
}
