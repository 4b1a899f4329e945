package io.twinlight.audit;

import com.google.common.primitives.ImmutableDoubleArray;
import io.twinlight.input.BadInputException;
import io.twinlight.input.InputErrorContext;
import io.twinlight.input.UserFiles;
import io.twinlight.network.Network;
import io.twinlight.network.RiskGroup;
import io.twinlight.problem.Costs;
import io.twinlight.report.text.CostUnit;
import io.twinlight.topology.export.RisksJson;
import io.twinlight.topology.model.RiskFacts;
import io.twinlight.topology.model.Topology;
import io.twinlight.topology.risk.RiskGroupLoader;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * What a user asks of an audit.
 *
 * @param against empty for all classes that apply
 * @param riskGroups their SPEC
 */
public record AuditRequest(
    Set<FailureClass> against, Optional<String> riskGroups, Optional<CutRate> cutRate) {
  /**
   * What that means on one network.
   *
   * @param groupsOfRun the sets of risk groups that its designs were built for
   * @throws BadInputException if the network lacks what is asked for
   */
  public AuditTerms on(
      Topology topology,
      List<List<RiskGroup>> groupsOfRun,
      UserFiles files,
      Consumer<String> warnings) {
    Set<FailureClass> classes =
        against.isEmpty() ? EnumSet.allOf(FailureClass.class) : EnumSet.copyOf(against);
    List<RiskGroup> groups =
        classes.contains(FailureClass.SRLG)
            ? groups(topology, groupsOfRun, files, warnings)
            : List.of();
    if (groups.isEmpty()) {
      classes.remove(FailureClass.SRLG);
      riskGroups.ifPresent(
          spec -> warnings.accept("--risk-groups has no effect, as --against lacks srlg"));
    }
    ImmutableDoubleArray km = lengths(topology);
    return new AuditTerms(classes, RisksJson.store(groups), km, down(topology, km, warnings));
  }

  private List<RiskGroup> groups(
      Topology topology, List<List<RiskGroup>> ofRun, UserFiles files, Consumer<String> warnings) {
    if (riskGroups.isEmpty() && ofRun.size() == 1) {
      return ofRun.get(0);
    }
    if (riskGroups.isEmpty() && ofRun.size() > 1) {
      String problem =
          "the run has several sets of risk groups on %s. Choose one with --risk-groups"
              .formatted(topology.name());
      if (!against.isEmpty()) {
        throw new BadInputException(problem);
      }
      warnings.accept("srlg is left out, as " + problem);
      return List.of();
    }
    RiskFacts own = topology.risks();
    if (riskGroups.isEmpty() && against.isEmpty() && own.groups().isEmpty()) {
      own.groupRemarks().fault().ifPresent(fault -> warnings.accept("srlg is left out: " + fault));
      return List.of();
    }
    return InputErrorContext.on(
        riskGroups.isPresent() ? "--risk-groups" : "--against",
        () -> new RiskGroupLoader(files).load(riskGroups.orElse(null), topology, warnings));
  }

  /** Folders of the first releases have lengths only as costs. */
  private static ImmutableDoubleArray lengths(Topology topology) {
    Network network = topology.network();
    IntStream arcs =
        IntStream.range(0, network.hasKm() || CostUnit.isKm(topology) ? network.arcCount() : 0);
    return ImmutableDoubleArray.copyOf(
        arcs.mapToDouble(network.hasKm() ? network::km : network::cost));
  }

  private ImmutableDoubleArray down(
      Topology topology, ImmutableDoubleArray km, Consumer<String> warnings) {
    topology.risks().availability().remarks().raise("", warnings);
    Map<Integer, Double> stated = topology.risks().availability().down();
    int links = topology.network().linkCount();
    if (stated.size() < links && cutRate.isEmpty()) {
      if (!stated.isEmpty()) {
        warnings.accept(
            "no availability is given, as only %s of the %s links of %s state theirs. --cuts and --repair would stand in for the rest"
                .formatted(stated.size(), links, topology.name()));
      }
      return ImmutableDoubleArray.of();
    }
    if (stated.size() < links && km.isEmpty()) {
      throw new BadInputException(
          "--cuts %s needs the links' lengths in km, and %s has none. Give each link a length or an availability"
              .formatted(Costs.format(cutRate.orElseThrow().cuts()), topology.name()));
    }
    if (!stated.isEmpty() && cutRate.isPresent()) {
      warnings.accept(
          "%s of the %s links of %s state their availability, which goes before --cuts"
              .formatted(stated.size(), links, topology.name()));
    }
    return ImmutableDoubleArray.copyOf(
        IntStream.range(0, links)
            .mapToDouble(
                link ->
                    Objects.requireNonNullElseGet(
                        stated.get(link), () -> cutRate.orElseThrow().down(length(km, link)))));
  }

  /** A fibre is as long as the longer of its two arcs. */
  private static double length(ImmutableDoubleArray km, int link) {
    int arc = Network.forwardArc(link);
    return Math.max(km.get(arc), km.get(Network.opposite(arc)));
  }
}
